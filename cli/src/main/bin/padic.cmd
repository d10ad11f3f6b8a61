@echo off
rem Starts padic on the Java of JAVA_HOME, or else of the PATH. PADIC_JAVA_OPTS adds options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo padic: Java 17 or later is needed; put java on the PATH, or set JAVA_HOME to its directory 1>&2
    exit /b 2
)

set "FLAGS=-XX:MaxRAMPercentage=75"
"%JAVA%" --describe-module jdk.incubator.vector >nul 2>&1
if not errorlevel 1 set "FLAGS=%FLAGS% --add-modules jdk.incubator.vector"

rem A JVM that lacks a compiler refuses its options.
set COMPILERS="@%~dp0compilers.options"
"%JAVA%" %COMPILERS% %PADIC_JAVA_OPTS% -version >nul 2>&1
if errorlevel 1 set "COMPILERS="

rem The JVM warns of the Vector API and has no switch for that. A pipe would lose the exit status, so a file holds the messages.
set "MESSAGES=%TEMP%\padic-%RANDOM%-%TIME::=%.txt"
"%JAVA%" "@%~dp0padic.options" %COMPILERS% %FLAGS% %PADIC_JAVA_OPTS% -jar "%~dp0..\lib\padic-cli.jar" %* 2>"%MESSAGES%"
set "STATUS=%ERRORLEVEL%"
findstr /v /b /c:"WARNING: Using incubator modules" "%MESSAGES%" 1>&2
del "%MESSAGES%"
exit /b %STATUS%
