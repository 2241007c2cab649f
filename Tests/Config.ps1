# What the tests of ConvertTo-TeConfig share.

$Link = New-Link 1 2 @{
    Interface              = 'if0'
    LocalAddress           = '198.51.100.1'
    TeMetric               = 20
    MaxBandwidth           = '1G'
    MaxReservableBandwidth = '750M'
    AdminGroup             = 5
    Srlg                   = 101
}

# Each command with the modes that it is in, as "mode/mode/command".
function Get-Statement($Text) {
    $modes = @()
    foreach ($line in "$Text" -split "`n" -notmatch '^\s*([!#]|exit|$)') {
        $depth = $line.Length - $line.TrimStart().Length
        $modes = @($modes | Select-Object -First $depth) + $line.Trim()
        $modes -join '/'
    }
}

# Converts LSAs, and gives the text, its commands without their modes, its comments as one line, warnings and errors.
function Invoke-Config($Lsa, $Platform, $With = @{}) {
    $run = Invoke-Captured { $Lsa | ConvertTo-TeConfig $Platform @With }
    $text = $run.Output -join ''
    $lines = @(($text -split "`n").Trim())
    $run | Add-Member -PassThru -NotePropertyMembers @{
        Text      = $text
        Statement = @(Get-Statement $text)
        Command   = @($lines -notmatch '^([!#]|exit|$)')
        Comment   = ($lines -match '^[!#]' -replace '^. ') -join ' '
    }
}
