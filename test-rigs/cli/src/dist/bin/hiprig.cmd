@echo off
rem Runs hiprig's jar. HIPRIG_JAVA_OPTS adds options for Java.
setlocal
set "HIPRIG_JAVA=java"
if defined JAVA_HOME set "HIPRIG_JAVA=%JAVA_HOME%\bin\java.exe"
"%HIPRIG_JAVA%" -XX:+UseSerialGC %HIPRIG_JAVA_OPTS% -jar "%~dp0..\lib\hiprig.jar" %*
exit /b %ERRORLEVEL%
