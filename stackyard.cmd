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
goto start

:server
set "class_path=%class_path%;%app%server\payara-micro-boot.jar"
set options="@%app%server\server.options"
set JAVA_TOOL_OPTIONS 2>nul | findstr /c:"-Xm" /c:"MaxRAM" >nul || set options=%options% -Xms256m -Xmx512m

:start
"%java%" %options% -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions ^
  --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -Dfile.encoding=UTF-8 ^
  "-Dstackyard.home.web=%app%web" "-Dstackyard.home.samples=%root%samples" "-Dstackyard.home.data=%data%" ^
  -cp "%class_path%" io.stackyard.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo Stackyard needs Java 17. Install it from https://adoptium.net, or set JAVA_HOME to it. 1>&2
exit /b 1
