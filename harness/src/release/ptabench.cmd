@echo off
rem Runs ptabench on Windows, from the release archive.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" --add-modules=jdk.incubator.vector "@%~dp0java.options" %PTABENCH_JAVA_OPTS% -jar "%~dp0..\ptabench.jar" %*
exit /b %errorlevel%
