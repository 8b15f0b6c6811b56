; Wellread.exe installs nothing. It only starts the Java that lies beside it.
Target amd64-unicode
OutFile "${OUT}"
Name Wellread
Icon Wellread.ico
SilentInstall silent
RequestExecutionLevel user

Section
  ; A double-click inside the zip unpacks this file alone.
  IfFileExists "$EXEDIR\wellread.jar" 0 notUnpacked
  IfFileExists "$EXEDIR\runtime\bin\javaw.exe" 0 notUnpacked
  ClearErrors
  Exec '"$EXEDIR\runtime\bin\javaw.exe" -jar "$EXEDIR\wellread.jar" --desktop'
  IfErrors notStarted done

notUnpacked:
  MessageBox MB_ICONSTOP "Wellread cannot find its files. Right-click the zip, choose Extract All, and start Wellread.exe in the new folder."
  Abort

notStarted:
  MessageBox MB_ICONSTOP "Windows did not let Wellread start $EXEDIR\runtime\bin\javaw.exe. Ask whoever looks after this PC to allow it."
  Abort

done:
SectionEnd
