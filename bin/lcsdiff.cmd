@echo off
rem Starts lcsdiff on Windows, from an installation or a built checkout.
setlocal
set "JAR=%~dp0..\lib\lcsdiff\lcsdiff.jar"
if not exist "%JAR%" set "JAR=%~dp0..\target\lcsdiff.jar"
if not exist "%JAR%" (
  echo lcsdiff: lcsdiff.jar is missing; in a checkout, run mvn package 1>&2
  exit /b 2
)
set "JAVA=%~dp0..\lib\lcsdiff\runtime\bin\java.exe"
if not exist "%JAVA%" if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not exist "%JAVA%" (
  echo lcsdiff: Java not found; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 2
)
rem A Java that cannot start exits 1, so a difference comes back as 101.
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=85 %LCSDIFF_JAVA_OPTS% -Dlcsdiff.differentStatus=101 -jar "%JAR%" %*
if %ERRORLEVEL% equ 101 exit /b 1
if %ERRORLEVEL% equ 1 exit /b 2
exit /b %ERRORLEVEL%
