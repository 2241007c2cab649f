BeforeDiscovery { $Public = "$PSScriptRoot/../../shared/samples/public" }
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Get-TeLsa' {
    It 'passes the links above three nines, and not the one at exactly three' {
        $lsas = Get-TeLsa "$Samples/microwave-ring.pcap"

        ($lsas | Where-Object Availability -GT 0.999).LocalAddress -replace '198.51.100.' | Should -Be 1, 2, 5, 6, 9, 10, 17, 18
        $lsas | Where-Object Availability -EQ 0.999 | Should -HaveCount 2
    }

    It 'takes no router address from a file that -LiteralPath matches only as a wildcard' {
        $folder = New-Item -ItemType Directory "$TestDrive/literal"
        New-Link 1 2 | Export-TeLsa "$folder/link.hex"
        New-TeLsa -AdvertisingRouter 192.0.2.1 -RouterAddress 198.51.100.9 | Export-TeLsa "$folder/address.hex"
        $paths = "$folder/link.hex", "$folder/addr*.hex"

        $run = Invoke-Captured { Get-TeLsa -LiteralPath $paths -Router 198.51.100.9 }

        $run.Output.Count, $run.ErrorId[0] | Should -Be 0, 'PathNotFound'
        Get-TeLsa $paths -Router 198.51.100.9 | Should -HaveCount 2
    }

    It 'gives the database by default and every copy with -All' {
        Get-TeLsa "$Frr/any-sll2.pcap" | Should -HaveCount 13
        $frames = (Get-TeLsa "$Frr/any-sll2.pcap" -All).Frame
        $frames | Should -HaveCount 77
        $frames | Should -Be ($frames | Sort-Object)
    }

    It 'filters by <Name>' -ForEach @(
        @{ Name = 'router ID'; Filter = @{ AdvertisingRouter = '192.0.2.2' }; Count = 3 }
        @{ Name = 'TE router address'; Filter = @{ AdvertisingRouter = '192.0.2.55' }; Count = 2 }
        @{ Name = "a neighbor's TE router address"; Filter = @{ Neighbor = '192.0.2.55' }; Count = 1 }
        @{ Name = 'kind'; Filter = @{ Kind = 'Router' }; Count = 0 }
        @{ Name = 'area'; Filter = @{ Area = 0 }; Count = 13 }
        @{ Name = 'another area'; Filter = @{ Area = '0.0.0.1' }; Count = 0 }
    ) {
        @(Get-TeLsa "$Frr/any-sll2.pcap" @Filter).Count | Should -Be $Count
        @(Get-Item "$Frr/any-sll2.pcap" | Get-TeLsa @Filter).Count | Should -Be $Count
    }

    It 'gives the database at a moment, from a file or the working database' {
        $at = @{ AsOf = '2026-03-14 03:10:00Z'; AdvertisingRouter = '192.0.2.2'; Neighbor = '192.0.2.3' }
        Import-TeLsa "$Samples/rain-fade.pcap"

        (Get-TeLsa "$Samples/rain-fade.pcap" @at).MaxReservableBandwidth | Should -Be 3e8
        (Get-TeLsa @at).MaxReservableBandwidth | Should -Be 3e8
        (Invoke-Captured { Get-TeLsa -AsOf '2026-03-13' }).Warning | Should -BeLike '*before the first LSA at 2026-03-14 03:00:00Z*'
        Clear-TeLsa
    }

    It 'takes wildcards, drives and names with brackets' {
        Copy-Item "$Samples/radio-link.hex" "$TestDrive/r[1].hex"

        Get-TeLsa 'TestDrive:/*.hex' | Should -HaveCount 1
        Get-TeLsa -LiteralPath 'TestDrive:/r[1].hex' | Should -HaveCount 1
        "$TestDrive/r[1].hex" | Get-TeLsa | Should -HaveCount 1
    }

    It 'points to -LiteralPath where brackets defeat a wildcard, and only there' {
        $folder = New-Item "$TestDrive/lab [old]" -ItemType Directory
        [IO.File]::Copy("$Samples/radio-link.hex", "$folder/a.hex")

        $hidden = Invoke-Captured { Get-TeLsa "$folder/*.hex" }
        $absent = Invoke-Captured { Get-TeLsa "$folder/*.pcap" }

        $hidden.ErrorId + $absent.ErrorId | Should -Be 'PathNotFound', 'PathNotFound'
        "$($hidden.Error)" | Should -BeLike '*brackets*Get-ChildItem -LiteralPath*'
        "$($absent.Error)" | Should -Not -BeLike '*brackets*'
        Get-ChildItem -LiteralPath $folder | Get-TeLsa | Should -HaveCount 1
        Get-TeLsa ("$($hidden.Error)" -replace ".* write '(.*)'\.$", '$1') | Should -HaveCount 1
    }

    It 'reports a bad path and goes on to the next' {
        $run = Invoke-Captured { Get-TeLsa "$TestDrive/none.pcap", $Samples, 'env:PATH', "$Samples/radio-link.hex" }

        $run.ErrorId | Should -Be 'PathNotFound', 'InvalidPath', 'InvalidPath'
        $run.Output | Should -HaveCount 1
    }

    It 'shows how to fill an empty working database, which an empty pipeline never means' {
        (Invoke-Captured { Get-TeLsa }).Error.Exception.Message | Should -BeLike '*Import-TeLsa*'
        Import-TeLsa "$Samples/radio-link.hex"
        @() | Get-TeLsa | Should -BeNullOrEmpty
        Clear-TeLsa
    }

    It 'reads like an operator in 100 columns, and lists only what the LSA has' {
        $table = Get-TeLsa "$Samples/microwave-ring.pcap" | Get-Shown
        $list = Get-TeLsa "$Samples/radio-link.hex" | Format-List | Get-Shown

        $table | Should -Match '192\.0\.2\.3 +192\.0\.2\.4 +198\.51\.100\.9 +400 Mbps +200 Mbps at 99\.99% +2'
        $list | Should -Match 'Delay +: 250 us'
        $list | Should -Not -Match 'Srlg|(?m): *$'
    }

    It 'gives plain values to CSV, JSON and Clixml' {
        $lsa = Get-TeLsa "$Samples/radio-link.hex"
        $lsa | Export-Clixml "$TestDrive/lsa.xml"

        "$($lsa | ConvertTo-Csv)" | Should -Not -Match 'System\.|OspfTe\.'
        ($lsa | ConvertTo-Json -WarningAction Ignore | ConvertFrom-Json).AvailabilityLevel.Level | Should -Be 0.999, 0.9999, 0.99999
        (Import-Clixml "$TestDrive/lsa.xml").MaxBandwidth | Should -Be 4e8
        Import-Clixml "$TestDrive/lsa.xml" | Get-Shown | Should -Be ($lsa | Get-Shown)
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(($lsa | Get-TeLink))) | Get-Shown | Should -Match '192\.0\.2\.2 +198\.51\.100\.1 +400 Mbps +100 Mbps at 99\.999%'
        Import-Clixml "$TestDrive/lsa.xml" | ConvertTo-TeLsa | Should -Be $lsa.Hex
    }

    It 'never shows an OSPF password, even from a damaged packet' {
        $packet = "02040038c00002010000000012340001$([Convert]::ToHexString([char[]] 'hunter22' -as [byte[]]))00000002$RouterLsa"
        Set-Content "$TestDrive/secret.txt" $packet, $packet.Substring(0, 60)

        $shown = Get-TeLsa "$TestDrive/secret.txt" -All -Verbose *>&1 | ForEach-Object { $_ | Format-List * -Force } | Get-Shown

        $shown | Should -Match '192\.0\.2\.1'
        $shown | Should -Not -Match 'hunter22|68756e74'
    }

    It 'follows a file that is still open, emits each new instance once, and lets go when stopped' {
        $bytes = [IO.File]::ReadAllBytes("$Samples/rain-fade.pcap")
        $file = [IO.File]::Open("$TestDrive/live.pcap", 'Create', 'Write', 'ReadWrite')
        $watch = Start-Watched "Get-TeLsa '$TestDrive/live.pcap' -Wait"
        try {
            foreach ($step in @(0, ($bytes.Length - 100), 21), @(($bytes.Length - 100), 100, 22), @(24, ($bytes.Length - 24), 22)) {
                $file.Write($bytes, $step[0], $step[1])
                $file.Flush()
                Wait-Until { $watch.Output.Count -ge $step[2] } "$($step[2]) LSAs"
            }
        }
        finally {
            $file.Dispose()
            $watch.Shell.Stop()
        }

        $watch.Output | Should -HaveCount 22
        $watch.Shell.Streams.Warning | Should -BeNullOrEmpty
        [IO.File]::Open("$TestDrive/live.pcap", 'Open', 'Write', 'None').Dispose()
    }

    It 'starts over when the followed file is replaced' {
        [IO.File]::WriteAllBytes("$TestDrive/again", [Convert]::FromHexString($RouterLsa))
        $watch = Start-Watched "Get-TeLsa '$TestDrive/again' -Wait"
        try {
            Wait-Until { $watch.Output.Count -eq 1 } 'the first LSA'
            Remove-Item "$TestDrive/again"
            Copy-Item "$Samples/one-way.pcap" "$TestDrive/again"
            Wait-Until { $watch.Output.Count -eq 12 } 'the new file'
        }
        finally {
            $watch.Shell.Stop()
        }

        $watch.Shell.Streams.Warning | Should -BeLike '*written anew*'
    }

    It 'follows a named pipe until its writer closes it, and can be stopped before there is one' -Skip:$IsWindows {
        mkfifo "$TestDrive/pipe" "$TestDrive/idle"
        $watch, $idle = 'pipe', 'idle' | ForEach-Object { Start-Watched "'started'; Get-TeLsa '$TestDrive/$_' -Wait" }
        $pipe = [IO.File]::Open("$TestDrive/pipe", 'Open', 'Write', 'ReadWrite')
        $pipe.Write([IO.File]::ReadAllBytes("$Samples/microwave-ring.pcap"))
        $pipe.Flush()
        Wait-Until { $watch.Output.Count -eq 19 -and $idle.Output.Count } 'the LSAs'
        $pipe.Dispose()
        $idle.Shell.Stop()

        Wait-Until { $watch.Run.IsCompleted } 'the end'
        $watch.Shell.HadErrors | Should -BeFalse
        $idle.Shell.InvocationStateInfo.State | Should -Be 'Stopped'
    }
}

Describe "Get-TeLsa on other people's samples" -Skip:(-not (Test-Path $Public)) {
    It 'finds <Count> TE LSAs in <Name>' -ForEach (@(
            'ospf-gmpls.pcap 3', 'ospf-sr.pcapng 0 Router.Information', 'ospf_graceful_restart_rfc3623.pcap 0 Grace', 'OSPFv2_Capture_FINAL.pcapng 0 9.OSPFv2.LS.Update', 'OSPFv3_NBMA_adjacencies.pcap 0 28.Router.LSAs,.3.Network.LSAs'
            'OSPFv3_with_AH.pcap 0 8.Router.LSAs,.2.Network.LSAs', 'erspan-type-i-4.pcap 0 32.OSPFv2.Hello', 'iosxe-opaque-area.txt 10 32771', 'iosxe-opaque-area-scrubbed-ids.txt 10 32771', 'iosxe-self-originate-sr.txt 3 1.segment.routing.LSA.that.the.text.shows.only.in.part'
            'iosxe-te-self-originate.txt 3', 'iosxr-opaque-area.txt 10', 'nxos-opaque-area-detail.txt 10', 'junos-self-detail.txt 4', 'junos-opaque-area-brief.txt 0 opaque-area.detail'
            'iosxe-mpls-te-topology.txt 3'
        ) | ForEach-Object { $name, $count, $says = -split $_; @{ Name = $name; File = "$Public/$name"; Count = [int] $count; Says = $says ?? '^$' } }) {
        $run = Invoke-Captured { Get-TeLsa $File -All }

        $run.Output.Count | Should -Be $Count
        "$($run.Warning)" | Should -Match $Says
        $run.Error | Should -BeNullOrEmpty
        $run.Output | Test-TeLsa -Severity Error | Should -BeNullOrEmpty
    }

    It 'rebuilds the very octets that a Cisco router summed' -ForEach @{ File = "$Public/iosxe-te-self-originate.txt" } {
        (Get-TeLsa $File)[0, 1] | ForEach-Object { $_.Hex.Substring(32, 4) } | Should -Be '58d1', 'c02a'
    }
}

Describe 'The row of a Node LSA' {
    It 'shows its matrices' {
        Get-TeLsa "$Samples/optical-ring.pcap" | Get-Shown |
            Should -Match '(?m)^192\.0\.2\.11 +\(Matrix 1\) +\(6 connections\) +3\r?$'
    }

    It 'shows its first addresses, and counts the rest' {
        $lsa = New-TeLsa -AdvertisingRouter 192.0.2.1 -NodeAddress (1..6 | ForEach-Object { "10.0.0.$_" })

        $lsa.Address | Should -Be '10.0.0.1/32'
        $lsa | Get-Shown | Should -Match '\(Node\) +10\.0\.0\.1/32\s+10\.0\.0\.2/32\s+10\.0\.0\.3/32\s+and 3 more'
    }
}
