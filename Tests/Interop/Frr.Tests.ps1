BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/FrrLab.ps1"
    $Rows = Import-Csv "$PSScriptRoot/lab.csv"
    $Wanted = $Rows | New-TeLsa -WarningAction Ignore
    $Lab = New-Lab
    $Routers = $Rows.AdvertisingRouter | Sort-Object -Unique
    $Routers | ForEach-Object { Add-Router $Lab $_ }
    0, 2, 4, 6 | ForEach-Object { Add-Cable $Lab $Rows[$_] $Rows[$_ + 1] }
    Add-Router $Lab 'other-as'
    Add-Cable $Lab $Rows[8] @{ AdvertisingRouter = 'other-as'; Interface = 'in'; LocalAddress = '198.51.100.22' }

    $Capture = Start-Capture $Lab 192.0.2.2
    $null = $Routers | ForEach-Object { Start-Router $Lab $_ }

    # Only the timers, and who is the designated router, are the lab's own.
    $Rows | ForEach-Object { Send-Configuration $Lab $_.AdvertisingRouter "interface $($_.Interface)`nip ospf hello-interval 1`nip ospf dead-interval 4`nip ospf priority $([int] ($_.AdvertisingRouter -eq '192.0.2.3'))" }
    $Complaints = $Wanted | ConvertTo-TeConfig Frr -WarningAction Ignore | ForEach-Object { Send-Configuration $Lab $_.Router $_ }

    function Get-Captured { Get-TeLsa $Capture -WarningAction Ignore }

    function Get-Printed { Invoke-Vtysh $Lab 192.0.2.2 'show ip ospf database opaque-area' | ConvertFrom-TeLsa -WarningAction Ignore }

    # FRR always sends a router address, and on a multi-access link a remote one. All else that differs counts.
    function Get-Difference($Lsas, $Seen) {
        Compare-TeLsa $Lsas @($Seen) | Where-Object { -not ($_.Property -in 'RouterAddress', 'RemoteAddress' -and $null -eq $_.Before) }
    }

    function Send-Difference($Lsas) {
        $Lsas | ConvertTo-TeConfig Frr -Baseline (Get-Captured) -InterfaceMap @{ '198.51.100.1' = 'to2' } -WarningAction Ignore | ForEach-Object { Send-Configuration $Lab $_.Router $_ }
    }

    function Assert-Advertised($Lsas) {
        try { Wait-Until { -not (Get-Difference $Lsas (Get-Captured)) -and -not (Get-Difference $Lsas (Get-Printed)) } 'the routers' } catch { Write-Warning $_ }
        "$(Get-Difference $Lsas (Get-Captured))" | Should -BeNullOrEmpty
        "$(Get-Difference $Lsas (Get-Printed))" | Should -BeNullOrEmpty
    }
}

AfterAll { if ($Lab) { Remove-Lab $Lab } }

Describe 'FRR configured from a CSV' {
    It 'accepts every command' {
        $Complaints | Should -BeNullOrEmpty
    }

    It 'advertises what the CSV says, in the capture and in its own output' {
        Assert-Advertised $Wanted
        Get-Captured | Should -HaveCount $Rows.Count
        Get-Captured | Test-TeLsa -Network -Severity Error | Should -BeNullOrEmpty
    }

    It 'needs no command when it already advertises that' {
        $Wanted | ConvertTo-TeConfig Frr -Baseline (Get-Printed) | Should -BeNullOrEmpty
    }

    It 'makes exactly the change that -Baseline gives, and -Wait shows it live' {
        $before = Get-Captured
        $watch = Start-Watched "Get-TeLsa '$Capture' -Wait"
        try {
            Wait-Until { $watch.Output.Count -ge $Rows.Count } 'the LSAs so far'
            $changed = @($Wanted[0] | Set-TeLsa -MaxBandwidth 5G -MaxReservableBandwidth 5G -UnreservedBandwidth 5G -ResidualBandwidth $null -AdminGroup $null -Delay 9000 -MinDelay $null -MaxDelay $null) + $Wanted[1..8]
            $config = $changed | ConvertTo-TeConfig Frr -Baseline $before

            $config.Router | Should -Be '192.0.2.1'
            Send-Configuration $Lab $config.Router $config | Should -BeNullOrEmpty
            Assert-Advertised $changed
            Wait-Until { -not (Get-Difference $changed $watch.Output[0..($watch.Output.Count - 1)]) } '-Wait to show the change'
        }
        finally {
            $watch.Shell.Stop()
        }

        $changes = Compare-TeLsa $before (Get-Captured)
        $changes.LocalAddress | Sort-Object -Unique | Should -Be '198.51.100.1'
        $changes.Property | Should -Be 'MaxBandwidth', 'MaxReservableBandwidth', 'UnreservedBandwidth', 'AdminGroup', 'Delay', 'MinDelay', 'MaxDelay', 'ResidualBandwidth'
    }

    It 'withdraws a link that the baseline has and the CSV no longer does' {
        Send-Difference $Wanted[1..8] | Should -BeNullOrEmpty

        Assert-Advertised $Wanted[1..8]
    }

    It 'moves a link to another area' {
        $moved = @($Wanted[2, 3] | Set-TeLsa -Area 1) + $Wanted[, 1 + 4..8]

        Send-Difference $moved | Should -BeNullOrEmpty

        Assert-Advertised $moved
    }
}
