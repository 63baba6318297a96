@echo off
rem Runs the lexfactor.jar beside this file. JAVA_OPTS is passed on to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0lexfactor.jar" %*
exit /b %ERRORLEVEL%
