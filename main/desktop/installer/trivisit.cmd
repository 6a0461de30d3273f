@echo off
rem A console waits for a windowed program, and so shows its output in order, only when a script starts it.
"%~dp0..\Trivisit.exe" -- %*
exit /b %ERRORLEVEL%
