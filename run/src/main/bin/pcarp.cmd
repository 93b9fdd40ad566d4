@echo off
rem Starts pcarp. It needs Java 17 or later, from JAVA_HOME or the PATH.
rem PCARP_JAVA_OPTS (or JAVA_OPTS) adds options for Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
rem No program is to be taken from the current folder.
set NoDefaultCurrentDirectoryInExePath=1

for %%F in ("%~dp0..") do set "installation=%%~fF"

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto found
if not defined JAVA_HOME where /q $PATH:java.exe && goto found
echo pcarp needs Java 17 or later, and found no "%java%". Install it, or set JAVA_HOME. 1>&2
exit /b 4

:found
rem timeout refuses to run unless its input is a console.
set keyboard=false
"%SystemRoot%\System32\timeout.exe" /t 0 >nul 2>&1 && set keyboard=true

rem The serial collector starts fastest and leaves the cores to the solve. Java refuses two, so ours
rem gives way to an option that chooses one, and to a file of options, which may.
set collector=-XX:+UseSerialGC -XX:NewRatio=5 -XX:MinHeapFreeRatio=25
set "given= %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %JAVA_OPTS% %PCARP_JAVA_OPTS%"
set given | findstr /r /c:"XX:+Use[A-Za-z0-9]*GC" /c:"XX:-UseSerialGC" /c:"XX:+AggressiveHeap" /c:" @" /c:"XX:VMOptionsFile=" /c:"XX:Flags=" >nul && set "collector="

rem pcarp reads and writes UTF-8, so the console does too until it ends. chcp would eat piped input.
set "codepage="
for /f "tokens=2 delims=:." %%C in ('chcp ^<nul 2^>nul') do set "codepage=%%C"
if defined codepage chcp 65001 <nul >nul 2>&1

"%java%" %collector% -XX:-UsePerfData -Dfile.encoding=UTF-8 -Djdk.console=java.base ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  %JAVA_OPTS% %PCARP_JAVA_OPTS% ^
  "-Dpcarp.installation=%installation%" -Dpcarp.keyboard=%keyboard% -Dpcarp.terminal=%keyboard% ^
  -cp "%installation%\lib\pcarp.run.jar;%installation%\lib\org.apache.felix.framework.jar" ^
  pcarp.run.Launcher %*
set code=%ERRORLEVEL%
if defined codepage chcp %codepage% <nul >nul 2>&1
exit /b %code%
