# What the benchmark scripts share: timing whole processes in turn, and a row of the table of results.

function Measure-Process {
    <# Runs one whole process. Returns its time, its peak memory and its last line of output. #>
    param([Parameter(Mandatory)] [string[]] $Command)

    $program = (Get-Command $Command[0])[0].Source
    $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]] ($Command | Select-Object -Skip 1))
    $start.WorkingDirectory = $PWD.Path
    $start.RedirectStandardOutput = $true
    $start.RedirectStandardError = $true

    $clock = [Diagnostics.Stopwatch]::StartNew()
    $process = [Diagnostics.Process]::Start($start)
    $output = $process.StandardOutput.ReadToEndAsync()
    $problems = $process.StandardError.ReadToEndAsync()
    $peak = 0
    while (-not $process.WaitForExit(50)) {
        $process.Refresh()
        $peak = [Math]::Max($peak, [long] $process.PeakWorkingSet64)
    }
    $clock.Stop()

    if ($process.ExitCode) {
        throw "$Command failed: $($problems.Result)"
    }

    [pscustomobject] @{
        Seconds   = $clock.Elapsed.TotalSeconds
        Megabytes = $peak / 1e6
        Last      = $output.Result.TrimEnd().Split("`n")[-1]
    }
}

function Get-Median {
    param([Parameter(Mandatory)] [double[]] $Value)

    @($Value | Sort-Object)[[Math]::Floor($Value.Count / 2)]
}

function Measure-SideBySide {
    <# Runs the commands in turn, several times over, and returns the medians of each. #>
    param([Parameter(Mandatory)] [Collections.IDictionary] $Command, [int] $Rounds = 5)

    $runs = foreach ($round in 1..$Rounds) {
        foreach ($name in $Command.Keys) {
            Measure-Process $Command[$name] | Add-Member Name $name -PassThru
        }
    }

    $medians = @{}
    foreach ($same in $runs | Group-Object Name) {
        $medians[$same.Name] = [pscustomobject] @{
            Seconds   = Get-Median $same.Group.Seconds
            Megabytes = Get-Median $same.Group.Megabytes
            Last      = $same.Group[0].Last
        }
    }
    $medians
}

function Format-Result {
    <# One row of the table. With -Faster or -AtMost it has a target, and otherwise only the ratio. #>
    param([string] $Work, [double] $Ours, [double] $Theirs, [string] $Unit, [double] $Faster, [double] $AtMost)

    $ratio = $Ours / $Theirs
    $target = 'none'
    $verdict = ''
    if ($Faster) {
        $ratio = $Theirs / $Ours
        $target = "$Faster times faster"
        $verdict = $ratio -ge $Faster ? 'met' : '**missed**'
    }
    elseif ($AtMost) {
        $target = "at most $AtMost times"
        $verdict = $ratio -le $AtMost ? 'met' : '**missed**'
    }

    $cells = $Work, "$(Format-Figure $Ours) $Unit", "$(Format-Figure $Theirs) $Unit", (Format-Figure $ratio), $target, $verdict
    "| $($cells -join ' | ') |"
}

function Format-Figure {
    <# Three significant digits, and never an exponent. #>
    param([double] $Value)

    $rounded = [double] $Value.ToString('G3', [cultureinfo]::InvariantCulture)
    $rounded.ToString('0.######', [cultureinfo]::InvariantCulture)
}

function Get-ModuleCommand {
    <# The command line of a new pwsh that imports the module and runs a script. #>
    param([Parameter(Mandatory)] [string] $Script)

    'pwsh', '-NoProfile', '-Command', "`$ErrorActionPreference = 'Stop'; Import-Module ./OspfTe.psd1; $Script"
}

function Get-TsharkCommand {
    <# The command line of tshark as a yardstick. #>
    param([Parameter(Mandatory)] [string] $Capture)

    $fields = 'advrouter', 'mpls.linkid', 'mpls.te_metric', 'mpls.link_max_bw' | ForEach-Object { '-e', "ospf.$_" }
    ('tshark', '-n', '-r', $Capture, '-T', 'fields') + $fields
}
