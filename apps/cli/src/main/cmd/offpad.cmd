@echo off
rem Starts the JVM for one offpad command on Windows. The limits are those of the shell script beside it.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
rem Only Java 17 and later know this flag, which JLine's native library needs from Java 24 on.
set "NATIVE=--enable-native-access=ALL-UNNAMED"
"%JAVA%" %NATIVE% -version <nul >nul 2>nul
if errorlevel 1 goto no_java

set "CLASSPATH=%~dp0..\lib\*"
set "FLAGS=-Xmx256m -XX:MaxDirectMemorySize=1g"
if "%~1"=="tail" set "FLAGS=-Xmn8m -Xmx160m -XX:MaxDirectMemorySize=512m -Dsun.misc.unsafe.memory.access=allow"
set "UTF8=-Dfile.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8"

rem Plain output is UTF-8, so the console gets that code page meanwhile. chcp would eat what is piped in.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "CODE_PAGE=%%P"
if defined CODE_PAGE chcp 65001 <nul >nul

"%JAVA%" --add-opens=java.base/jdk.internal.misc=ALL-UNNAMED %NATIVE% %UTF8% -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -Xms16m %FLAGS% dev.offpad.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%

:no_java
echo offpad: Java 17 or later is needed, and "%JAVA%" is not that; install it or set JAVA_HOME 1>&2
exit /b 1
