@echo off
rem Runs the tpi command from the jar beside this script. TPI_JAVA_OPTS takes options for Java, such as -Xmx8g.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set "collector=-XX:+UseParallelGC"
set "heap=-XX:MaxRAMPercentage=60"
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS TPI_JAVA_OPTS) do if defined %%v call :yield %%v

rem Java ends with 1 when it cannot run, so Tempi tells this script of a failed check with 101.
"%java%" %collector% %heap% -XX:+DisplayVMOutputToStderr -Dtempi.launcher=0 %TPI_JAVA_OPTS% -jar "%~dp0tpi.jar" %*
set "status=%errorlevel%"
if "%status%"=="101" exit /b 1
if "%status%"=="0" exit /b 0
if "%status%"=="2" exit /b 2
if "%status%"=="3" exit /b 3
if "%status%"=="130" exit /b 130
>&2 echo tpi: Java could not run Tempi. It must be Java 17 or later, with valid options and enough memory.
exit /b 2

rem The user's choice comes first: Java refuses two collectors. A file of options may name one too.
:yield
set %1| findstr "UseSerialGC UseG1GC UseZGC UseShenandoahGC UseEpsilonGC @ XX:Flags VMOptionsFile" >nul
if not errorlevel 1 set "collector="
set %1| findstr "MaxRAMPercentage" >nul
if not errorlevel 1 set "heap="
exit /b 0
