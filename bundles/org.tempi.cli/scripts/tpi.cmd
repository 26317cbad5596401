@echo off
rem Runs the tpi command from the jar beside this script. TPI_JAVA_OPTS takes options for Java, such as -Xmx8g.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseParallelGC -XX:MaxRAMPercentage=60 %TPI_JAVA_OPTS% -jar "%~dp0tpi.jar" %*
exit /b %errorlevel%
