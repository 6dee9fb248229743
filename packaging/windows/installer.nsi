; Installs for the current user alone, so it needs no administrator. windows.sh defines VERSION, FILES, BUILD and OUTPUT.
Unicode true
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
Name "Puzzlewright"
OutFile "${OUTPUT}"

!define REGISTRATION "Software\Microsoft\Windows\CurrentVersion\Uninstall\Puzzlewright"
InstallDir "$LOCALAPPDATA\Programs\Puzzlewright"
InstallDirRegKey HKCU "${REGISTRATION}" InstallLocation

!define MUI_ICON "${BUILD}/puzzlewright.ico"
!define MUI_UNICON "${BUILD}/puzzlewright.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\puzzlewright.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "Puzzlewright will be removed. Your games and settings stay where they are."
!include LogicLib.nsh
!include MUI2.nsh
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RefuseFilesInTheWay
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Windows cannot replace or remove a program while it runs.
!macro WaitForTheEditorToClose
    ${DoWhile} ${FileExists} "$INSTDIR\puzzlewright.exe"
        ClearErrors
        FileOpen $0 "$INSTDIR\puzzlewright.exe" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL "Puzzlewright is running. Save your work and close it." /SD IDCANCEL IDCANCEL`
            Abort
        ${EndIf}
    ${Loop}
!macroend

; The package has common names, and the user's own files of those names would be replaced, and later removed.
Function RefuseFilesInTheWay
    ${IfNot} ${FileExists} "$INSTDIR\puzzlewright.exe"
        ${If} ${FileExists} "$INSTDIR\README.md"
        ${OrIf} ${FileExists} "$INSTDIR\LICENSE.txt"
        ${OrIf} ${FileExists} "$INSTDIR\docs"
        ${OrIf} ${FileExists} "$INSTDIR\licences"
        ${OrIf} ${FileExists} "$INSTDIR\uninstall.exe"
            MessageBox MB_OK "That folder has files that would be replaced. Choose an empty one." /SD IDOK
            Abort
        ${EndIf}
    ${EndIf}
FunctionEnd

Section
    Call RefuseFilesInTheWay ; A silent installation shows no page.
    !insertmacro WaitForTheEditorToClose
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS" ; The shortcut starts here, and so do the editor's file dialogs.
    CreateShortcut "$SMPROGRAMS\Puzzlewright.lnk" "$INSTDIR\puzzlewright.exe"

    WriteRegStr HKCU "${REGISTRATION}" DisplayName "Puzzlewright"
    WriteRegStr HKCU "${REGISTRATION}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${REGISTRATION}" DisplayIcon "$INSTDIR\puzzlewright.exe"
    WriteRegStr HKCU "${REGISTRATION}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${REGISTRATION}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${REGISTRATION}" NoModify 1
    WriteRegDWORD HKCU "${REGISTRATION}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro WaitForTheEditorToClose
    !include "${BUILD}/uninstall.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Puzzlewright.lnk"
    DeleteRegKey HKCU "${REGISTRATION}"
SectionEnd
