# Copies the module to where the current user's PowerShell looks for modules. On Windows that is one folder for
# PowerShell 7 and one for Windows PowerShell 5.1. An installed copy of this version is replaced whole, or not at all.

function Get-ModuleFolder {
    if (-not $IsWindows) {
        return [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
    }

    $documents = [Environment]::GetFolderPath('MyDocuments')
    "$documents\PowerShell\Modules", "$documents\WindowsPowerShell\Modules"
}

function Assert-NotInUse {
    <# Windows cannot delete a DLL that a process has loaded, and does not open it for writing either. #>
    param([string] $Folder)

    if (-not $IsWindows -or -not (Test-Path -LiteralPath $Folder)) {
        return
    }

    foreach ($file in Get-ChildItem -LiteralPath $Folder -Recurse -File -Attributes !ReadOnly) {
        try {
            $file.Open('Open', 'ReadWrite', 'None').Dispose()
        }
        catch [IO.IOException] {
            throw "Nothing is installed, because $($file.FullName) is in use. " +
            'Close every PowerShell that has loaded OspfTe, and install again.'
        }
    }
}

function Install-Copy {
    <# Copies beside the destination and then renames, so that a copy that fails does not touch the old one. #>
    param([string] $Destination)

    # PowerShell passes over a folder whose name is not a version. Move-Item would fall back to moving file by file.
    $new, $old = "$Destination.new", "$Destination.old"
    Remove-Folder $old
    try {
        Copy-Module $new
        if (Test-Path -LiteralPath $Destination) {
            [IO.Directory]::Move($Destination, $old)
        }

        [IO.Directory]::Move($new, $Destination)
    }
    finally {
        if ((Test-Path -LiteralPath $old) -and -not (Test-Path -LiteralPath $Destination)) {
            [IO.Directory]::Move($old, $Destination)
        }

        Remove-Folder $new
    }

    Remove-Folder $old
}

$destinations = Get-ModuleFolder | ForEach-Object { Join-Path $_ 'OspfTe' (Get-ModuleVersion) }
foreach ($destination in $destinations) {
    Assert-NotInUse $destination
}

foreach ($destination in $destinations) {
    Install-Copy $destination
    "Installed in $destination"
}
