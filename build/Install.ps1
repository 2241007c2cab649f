# Copies the module to where the current user's PowerShell looks for modules. On Windows that is one folder for
# PowerShell 7 and one for Windows PowerShell 5.1.

if ($IsWindows) {
    $documents = [Environment]::GetFolderPath('MyDocuments')
    $folders = "$documents\PowerShell\Modules", "$documents\WindowsPowerShell\Modules"
}
else {
    $folders = [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}

foreach ($folder in $folders) {
    $destination = Join-Path $folder 'OspfTe' (Get-ModuleVersion)
    Copy-Module $destination
    "Installed in $destination"
}
