BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # With three routers most rows are parallel, and with few values many are alike. Any cell but a router may be empty.
    function New-RandomRow([Random] $Random, [int] $Number) {
        function Get-Cell($Values) { if ($Random.Next(2)) { $Values[$Random.Next($Values.Count)] } else { '' } }

        $a = $Random.Next(3)
        $b = ($a + 1 + $Random.Next(2)) % 3
        [pscustomobject] @{
            'Router A'          = "192.0.2.$($a + 1)"
            'Router B'          = "192.0.2.$($b + 1)"
            'Area'              = Get-Cell '0.0.0.0', '0.0.0.0', '0.0.0.1'
            'IP A'              = Get-Cell "10.0.$Number.1", '', ''
            'IP B'              = Get-Cell "10.0.$Number.2", '', ''
            'Metric A-B'        = Get-Cell 10, 20
            'Metric B-A'        = Get-Cell 10, 30
            'Capacity (Mbit/s)' = Get-Cell 400, 1000
            'Mbit/s at 99.99%'  = Get-Cell 100, 200
            'SRLG'              = Get-Cell 7, 8
        }
    }

    # Each direction of each row as text, followed by its way back.
    function Get-Planned($Rows) {
        foreach ($row in $Rows) {
            $area = if ($row.Area) { $row.Area } else { '0.0.0.0' }
            $shared = "$area|$($row.'Capacity (Mbit/s)')|$($row.'Mbit/s at 99.99%')|$($row.SRLG)"
            $forth = "$($row.'Router A')|$($row.'Router B')|$($row.'IP A')|$($row.'IP B')|$($row.'Metric A-B')|$shared"
            $back = "$($row.'Router B')|$($row.'Router A')|$($row.'IP B')|$($row.'IP A')|$($row.'Metric B-A')|$shared"
            "$forth / $back"
            "$back / $forth"
        }
    }

    function Format-Direction($Link) {
        $area = if ($Link.Area) { $Link.Area } else { '0.0.0.0' }
        $capacity = if ($Link.MaxBandwidth) { $Link.MaxBandwidth / 1e6 }
        $level = $Link.AvailabilityLevel | Where-Object Level -EQ 0.9999 | ForEach-Object { $_.Bandwidth / 1e6 }
        "$($Link.AdvertisingRouter)|$($Link.Neighbor)|$($Link.LocalAddress)|$($Link.RemoteAddress)|$($Link.TeMetric)|" +
        "$area|$capacity|$level|$($Link.Srlg)"
    }
}

Describe 'A random plan' {
    It 'gives exactly its links, each with its own reverse and wire, by <Way>' -ForEach @(
        @{ Way = '-Path'; Read = { Get-TeLsa $plan } }
        @{ Way = 'New-TeLsa'; Read = { Import-Csv $plan | New-TeLsa } }
        @{ Way = 'Join-TeLsa and a hex file'; Read = { Get-TeLsa $plan | Join-TeLsa | Export-TeLsa $hex; Get-TeLsa $hex } }
    ) {
        $WarningPreference = 'SilentlyContinue'
        $plan, $hex = "$TestDrive/plan.csv", "$TestDrive/plan.hex"
        foreach ($seed in 1..60) {
            $random = [Random]::new($seed)
            $rows = @(1..$random.Next(1, 13) | ForEach-Object { New-RandomRow $random $_ })
            $rows | Export-Csv $plan -NoTypeInformation

            $lsas = & $Read
            $found = $lsas | Get-TeLink | ForEach-Object { "$(Format-Direction $_) / $(Format-Direction $_.Reverse)" }

            $found | Sort-Object | Should -Be (Get-Planned $rows | Sort-Object) -Because "seed $seed"
            $lsas | Test-TeFailure -Kind Link -All | Should -HaveCount $rows.Count -Because "seed $seed"
        }
    }
}
