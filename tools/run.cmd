@echo off
rem Builds the jar when it is stale, then runs it with these arguments in the current folder.
setlocal
set "UNDERSTORY_ROOT=%~dp0.."
set "JAR=%UNDERSTORY_ROOT%\target\understory.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:UNDERSTORY_ROOT; $built = (Get-Item target\understory.jar).LastWriteTime; exit [int](@(@(Get-Item pom.xml) + @(Get-ChildItem src\main,assets,levels,config\licenses -Recurse) | Where-Object LastWriteTime -gt $built).Count -gt 0)"
if not errorlevel 1 goto run

:build
echo Building target\understory.jar, which takes about half a minute 1>&2
call mvn -B -q -f "%UNDERSTORY_ROOT%\pom.xml" "-Dmaven.test.skip=true" package 1>&2 || exit /b 1

:run
set "JAVA=java"
rem People often set JAVA_HOME with quotes round it.
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow -jar "%JAR%" %*
exit /b %ERRORLEVEL%
