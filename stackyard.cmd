@echo off
rem Runs Stackyard on Windows. In a checkout, it builds first when the build is missing.
setlocal
set "root=%~dp0"
set "app=%root%"
set "data=%LOCALAPPDATA%\stackyard"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
rem Java 8 has no --version, and the next ones cannot load the application.
"%java%" --version >nul 2>&1 || goto no_java
if not exist "%root%pom.xml" goto run

set "app=%root%target\app\"
set "data=%root%data"
if exist "%app%built" goto run
echo Building Stackyard. The first time takes a minute or two. 1>&2
call "%root%mvnw.cmd" --file "%root%pom.xml" --batch-mode --quiet -Dmaven.test.skip=true prepare-package 1>&2 || exit /b 1

:run
set "class_path=%app%lib\*"
set "options="
if "%~1"=="serve" goto server
if "%~1"=="demo" goto server
rem A day is usually proven before the optimising compiler has paid for its own profiling.
if "%~1"=="assign" set "options=-XX:TieredStopAtLevel=1"
goto start

:server
rem Payara 7 needs Java 21. The first line of --version reads as "openjdk 17.0.15 2025-04-15".
set "payara=%app%server\payara-7"
"%java%" --version 2>nul | findstr /r /c:"^[a-z]* 1[789][. -]" /c:"^[a-z]* 20[. -]" >nul && set "payara=%app%server\payara-6"
set "class_path=%class_path%;%payara%\payara-micro-boot.jar"
set options="@%payara%\server.options"
set JAVA_TOOL_OPTIONS 2>nul | findstr /c:"-Xm" /c:"MaxRAM" >nul || set options=%options% -Xms256m -Xmx512m

:start
"%java%" %options% -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions ^
  --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -Dfile.encoding=UTF-8 ^
  "-Dstackyard.home.web=%app%web" "-Dstackyard.home.samples=%root%samples" "-Dstackyard.home.data=%data%" ^
  -cp "%class_path%" io.stackyard.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo Stackyard needs Java 17 or newer. Install it from https://adoptium.net, or set JAVA_HOME to it. 1>&2
exit /b 1
