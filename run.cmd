@echo off
rem Builds Hydroeta and starts it, with the demo unless HYDROETA_DEMO=false. Arguments go to the service.
setlocal
cd /d "%~dp0"
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH%"

javac --release 17 -version >nul 2>&1 || (
  echo Hydroeta needs a JDK 17 or later. Install one, and put it on PATH or set JAVA_HOME.
  exit /b 1
)
node -e "const [major, minor] = process.versions.node.split('.').map(Number); process.exit(major * 100 + minor >= 2019 ? 0 : 1)" >nul 2>&1 || (
  echo Building Hydroeta's pages needs Node.js 20.19 or later, with npm. Install it, and put it on PATH.
  exit /b 1
)

echo Building Hydroeta. The first build downloads its libraries, and takes a few minutes.
call mvnw.cmd --quiet package -Dmaven.test.skip || exit /b 1
if not defined HYDROETA_DEMO set HYDROETA_DEMO=true
java -jar backend\server\target\hydroeta.jar %*
