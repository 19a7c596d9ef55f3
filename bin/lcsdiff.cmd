@echo off
rem Starts lcsdiff on Windows, from an installation or a built checkout.
setlocal
set "JAR=%~dp0..\lib\lcsdiff\lcsdiff.jar"
if not exist "%JAR%" set "JAR=%~dp0..\target\lcsdiff.jar"
if not exist "%JAR%" (
  echo lcsdiff: lcsdiff.jar is missing; in a checkout, run mvn package 1>&2
  exit /b 2
)
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" where java.exe >nul 2>&1 && set "JAVA=java.exe" || (
  echo lcsdiff: Java not found; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 2
)
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=85 %LCSDIFF_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
