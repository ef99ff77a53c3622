@echo off
rem Runs hiprig's jar. HIPRIG_JAVA_OPTS adds options for Java.
setlocal
set "HIPRIG_JAVA=java"
if defined JAVA_HOME set "HIPRIG_JAVA=%JAVA_HOME%\bin\java.exe"
set "HIPRIG_COMPILER=-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
"%HIPRIG_JAVA%" -XX:+UseSerialGC %HIPRIG_COMPILER% %HIPRIG_JAVA_OPTS% -jar "%~dp0..\lib\hiprig.jar" %*
exit /b %ERRORLEVEL%
