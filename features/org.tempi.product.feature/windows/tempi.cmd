@echo off
rem Starts the Tempi IDE. The workspace is tempi-workspace in your home folder unless -data names another.
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
start "" "%java%" -XX:MaxRAMPercentage=50 "-Dosgi.instance.area.default=%USERPROFILE%\tempi-workspace" %TPI_JAVA_OPTS% -jar "%launcher%" %*
