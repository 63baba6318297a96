@echo off
rem Runs the lexfactor.jar beside this file. JAVA_OPTS is passed on to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem The output is UTF-8, which the console shows as such only in code page 65001.
rem chcp would swallow piped input, so it gets none.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 >nul <nul
"%JAVA%" %JAVA_OPTS% -jar "%~dp0lexfactor.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
