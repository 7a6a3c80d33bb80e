@echo off
rem Starts the flickerlab.jar that lies beside this file, with the archive's own Java if it has one.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0java\bin\java.exe" set "JAVA=%~dp0java\bin\java.exe"

rem Only Java 17 and later know this option, and a dry run starts nothing.
"%JAVA%" --enable-native-access=ALL-UNNAMED --dry-run -jar "%~dp0flickerlab.jar" >nul 2>&1
if not errorlevel 1 goto run
echo error: Java 17 or later was not found; install it, or set JAVA_HOME to it 1>&2
exit /b 1

:run
rem The output is UTF-8, so the console is switched to that and back.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" "@%~dp0jvm.options" %FLICKERLAB_OPTS% "-Dflickerlab.command=%~0" -jar "%~dp0flickerlab.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% >nul <nul
exit /b %STATUS%
