@echo off
rem Builds Plumbline if it is missing or stale, then runs it. Tried under Wine, but not on real Windows.
setlocal
set "root=%~dp0"
set "built=%root%app\target\launch"
set "java=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Java was not found. Install JDK 17, or set JAVA_HOME. 1>&2
  exit /b 1
)

if not exist "%built%\stamp" goto build
"%java%" -XX:TieredStopAtLevel=1 -cp "%built%\lib\plumbline.jar" org.plumbline.app.StaleBuild "%root%." >nul 2>&1 <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
  echo error: Maven was not found, and it is needed to build. Install it. 1>&2
  exit /b 1
)
echo Building Plumbline. The first build downloads its libraries and takes a few minutes. 1>&2
for %%m in (model data views app) do if exist "%root%%%m\target\launch" rmdir /s /q "%root%%%m\target\launch"
pushd "%root%"
call mvn --batch-mode --quiet -Dlaunch -pl app -am package 1>&2 <nul
set "failed=%errorlevel%"
popd
if not "%failed%"=="0" (
  echo error: the build failed. Maven's messages above say why. 1>&2
  exit /b 1
)
echo built>"%built%\stamp"

:run
rem java.exe would lose characters outside the legacy code page, and put names of files in place of * and ?.
rem So the arguments go in a variable, which Plumbline reads as Unicode.
set PLUMBLINE_LINE=%*
rem Plumbline prints UTF-8. The console gets its own code page back afterwards.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
if defined page chcp 65001 >nul <nul
"%java%" "@%root%packaging\jvm.options" -Dplumbline.line=PLUMBLINE_LINE %PLUMBLINE_OPTS% -jar "%built%\lib\plumbline.jar"
set "status=%errorlevel%"
if defined page chcp %page% >nul <nul
exit /b %status%
