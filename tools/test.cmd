@echo off
rem Runs every check but the window tests, which drive X11. Further arguments go to Maven.
setlocal
cd /d "%~dp0.."
if "%CI%"=="true" (
  echo CI=true allows no skipping, and the window tests need X11. Use tools/test on Linux. 1>&2
  exit /b 1
)
call mvn -B --no-transfer-progress -Pchecks,bench clean verify "-DexcludedGroups=window" %* || exit /b 1
echo *** WINDOW TESTS SKIPPED: they need X11 and xdotool *** 1>&2
