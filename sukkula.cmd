@echo off
rem Builds the jar when it is missing, then runs it. JAVA_HOME and JAVA_OPTS are honoured.
setlocal DisableDelayedExpansion

set "SUKKULA_HOME=%~dp0"
set "SUKKULA_JAR=%SUKKULA_HOME%target\sukkula.jar"
set "SUKKULA_LOG=%SUKKULA_HOME%target\build.log"
set "SUKKULA_JAVA=java.exe"

rem Jumps stand in for blocks, which a parenthesis in a path would end early.
if not defined JAVA_HOME goto javaOnPath
set "SUKKULA_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%SUKKULA_JAVA%" goto noJava
goto build

:javaOnPath
where /q java.exe
if errorlevel 1 goto noJava

:build
if exist "%SUKKULA_JAR%" goto run
where /q mvn
if errorlevel 1 goto noMaven
>&2 echo sukkula: building "%SUKKULA_JAR%"
if not exist "%SUKKULA_HOME%target" mkdir "%SUKKULA_HOME%target"
pushd "%SUKKULA_HOME%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package <nul >"%SUKKULA_LOG%" 2>&1
set "SUKKULA_STATUS=%ERRORLEVEL%"
popd
if not "%SUKKULA_STATUS%"=="0" goto buildFailed

:run
"%SUKKULA_JAVA%" "@%SUKKULA_HOME%config\jvm.options" %JAVA_OPTS% -jar "%SUKKULA_JAR%" %*
exit /b %ERRORLEVEL%

:noJava
>&2 echo sukkula: Java 17 or later is needed, and "%SUKKULA_JAVA%" was not found
exit /b 1

:noMaven
>&2 echo sukkula: Maven is needed for the first build, and 'mvn' was not found
exit /b 1

:buildFailed
>&2 echo sukkula: the build failed; see "%SUKKULA_LOG%"
exit /b 1
