@echo off
rem Opens the workbench. This is the file to double-click, and a study's folder can be dropped on it.
setlocal
if exist "%~dp0flickerlab.jar" goto found
echo Unpack the whole archive first: right-click it and choose "Extract All".
pause
exit /b 1

:found
if not exist "%~dp0java\bin\javaw.exe" goto installed
start "" "%~dp0java\bin\javaw.exe" "@%~dp0jvm.options" %FLICKERLAB_OPTS% -Dflickerlab.dialogs=true -jar "%~dp0flickerlab.jar" open %*
exit /b 0

:installed
call "%~dp0flickerlab.cmd" open %*
if errorlevel 1 pause
