BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Dead = "$Samples/dead-router.pcap"
    $Igp = "$Root/Tests/data/frr-igp"

    function Format-Link { process { "$($_.AdvertisingRouter) $($_.Neighbor) $($_.LocalAddress) $($_.IsTe) $($_.Adjacency) $($_.IgpMetric) $($_.TeMetric)" } }
}

Describe 'Router-LSAs and Network-LSAs' {
    AfterEach { Clear-TeLsa }

    It 'travel through <Way>' -ForEach @(
        @{ Way = 'the pipeline'; Links = { Get-TeLsa $Dead | Get-TeLink } }
        @{ Way = 'a stream of every copy'; Links = { Get-TeLsa $Dead -All | Get-TeLink } }
        @{ Way = 'two filters'; Links = { Get-TeLsa $Dead | Get-TeLsa -Area 0 | Get-TeLink } }
        @{ Way = 'links'; Links = { Get-TeLink $Dead | Get-TeLink } }
        @{ Way = 'nodes'; Links = { Get-TeNode $Dead | Get-TeLink } }
        @{ Way = 'bytes'; Links = { ConvertFrom-TeLsa ([IO.File]::ReadAllBytes($Dead)) | Get-TeLink } }
        @{ Way = 'an edit'; Links = { Get-TeLsa $Dead | Set-TeLsa -Delay 5 | Get-TeLink } }
        @{ Way = 'the working database'; Links = { Import-TeLsa $Dead; Get-TeLink } }
        @{ Way = 'a piped import'; Links = { Get-TeLsa $Dead | Import-TeLsa; Get-TeLsa | Get-TeLink } }
    ) {
        $found = & $Links

        ($found | Where-Object Adjacency -EQ Down).AdvertisingRouter | Should -Be '192.0.2.2', '192.0.2.2'
        $found | Format-Link | Should -Be (Get-TeLink $Dead | Format-Link)
    }

    It 'are cut to the time of -AsOf' {
        $death = (Compare-TeLsa -Timeline $Dead | Where-Object Change -EQ Removed)[0].Time
        $before = $death.AddSeconds(-5)
        Import-TeLsa $Dead

        foreach ($lsas in (Get-TeLsa $Dead -AsOf $before), (Get-TeLsa -AsOf $before), (Get-TeLsa $Dead -All | Get-TeLsa -AsOf $before)) {
            ($lsas | Get-TeLink).Adjacency | Should -Be (@('Up') * 10)
        }
    }

    It 'travel with the LSAs of -Wait' {
        $run = Start-Watched "Get-TeLsa '$Dead' -Wait"
        try {
            Wait-Until { $run.Output.Count -ge 10 -and @($run.Output[0..9] | Get-TeLink | Where-Object Adjacency -EQ Down).Count } 'the dead router'

            ($run.Output[0..($run.Output.Count - 1)] | Get-TeLink | Where-Object Adjacency -EQ Down).AdvertisingRouter | Select-Object -Unique | Should -Be '192.0.2.2'
        }
        finally {
            $run.Shell.Stop()
        }
    }

    It 'show the links that are not in TE, but not those that were filtered out' {
        $expected = '192.0.2.31 192.0.2.66', '192.0.2.35 192.0.2.196', '192.0.2.66 192.0.2.31'
        $all = Get-TeLink "$Igp/before.pcap" -IncludeIgp
        $filtered = Get-TeLsa "$Igp/before.pcap" | Where-Object Neighbor -NE 192.0.2.17 | Get-TeLink -IncludeIgp

        foreach ($links in $all, $filtered) {
            $links | Where-Object IsTe -EQ $false | ForEach-Object { "$($_.AdvertisingRouter) $($_.Neighbor)" } | Should -Be $expected
        }
        $filtered.Neighbor | Should -Not -Contain '192.0.2.17'
    }

    It 'make a link that went down a change' {
        $death = (Compare-TeLsa -Timeline $Dead | Where-Object Change -EQ Removed)[0].Time

        $changes = Compare-TeLsa (Get-TeLsa $Dead -AsOf $death.AddSeconds(-5)) $Dead -Property Adjacency

        $changes | ForEach-Object { "$($_.AdvertisingRouter) $($_.Property) $($_.Before) $($_.After)" } | Should -Be (@('192.0.2.2 Adjacency Up Down') * 2)
    }
}

Describe 'Processes' {
    It 'are a filter' {
        $file = "$Root/Tests/data/cases/instances.pcap"

        (Get-TeLsa $file -Process 64).Process | Should -Be '64'
        (Get-TeLink $file -Process 0).Process | Should -Be '0'
        (Get-TeNode $file).Process | Should -Be '0', '64'
    }

    It 'stay apart through Export-Clixml' {
        Get-TeLsa "$Root/Tests/data/cases/instances.pcap" | Export-Clixml "$TestDrive/lsas.xml"

        (Import-Clixml "$TestDrive/lsas.xml" | Get-TeLsa).Process | Should -Be '0', '64'
    }
}

Describe 'Router names' {
    AfterEach { Clear-TeLsa }

    It 'come from a hashtable, in either order, and travel down the pipeline' {
        Import-TeLsa $Dead -RouterName @{ '192.0.2.1' = 'hub'; ridge = '192.0.2.3' }

        (Get-TeLink -AdvertisingRouter HUB -Neighbor ridge).NeighborName | Should -Be 'ridge', 'ridge'
        (Get-TeLsa -AdvertisingRouter ridge | Get-TeNode).Name | Should -Be 'ridge'
    }

    It 'come from a hosts file as Windows saves it' {
        $lines = '# Sites', '', "192.0.2.1`thub.example.net  hub-alias # main", '192.0.2.1 second', 'fe80::1%lo0 localhost'
        [IO.File]::WriteAllText("$TestDrive/hosts", ($lines -join "`r`n"), [Text.Encoding]::Unicode)
        Import-TeLsa $Dead

        Import-TeLsa -RouterName "$TestDrive/hosts"

        (Get-TeNode -AdvertisingRouter hub).Name | Should -Be 'hub.example.net'
    }

    It 'are refused when they are unknown, ambiguous or not text' {
        Import-TeLsa $Dead -RouterName @{ '192.0.2.1' = 'twin'; '192.0.2.3' = 'twin' }
        Set-Content "$TestDrive/bad" '192.0.2.1 hub', 'ridge'

        $run = Invoke-Captured {
            Get-TeLsa -AdvertisingRouter nobody
            Get-TeLink -Neighbor twin
            Import-TeLsa -RouterName @{ '192.0.2.1' = "a`e[2J" }
            Import-TeLsa -RouterName "$TestDrive/bad"
        }

        $run.ErrorId | Should -Be 'RouterNotFound', 'AmbiguousRouter', 'InvalidValue', 'InvalidValue'
        "$($run.Error[-1])" | Should -BeLike '*line 2*'
        $run.Output | Should -BeNullOrEmpty
    }

    It 'are completed as text' {
        Import-TeLsa $Dead -RouterName @{ '192.0.2.1' = 'hub'; '192.0.2.3' = "hill's top; exit" }
        $line = 'Get-TeLink -Neighbor h'

        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be 'hub', "'hill''s top; exit'"
    }
}

Describe 'A link that several inputs describe' {
    It 'counts once in two TE databases, with a warning' {
        $files = 'junos-ted-extensive.txt', 'iosxe-te-topology.txt' | ForEach-Object { "$Root/Tests/data/layouts/$_" }

        $run = Invoke-Captured { Get-TeLink $files }

        $run.Output | Should -HaveCount 4
        "$($run.Warning)" | Should -BeLike '*Another input also has 4 of the links*'
    }

    It 'is the true LSA, also where the TE database names no neighbor' {
        $database = "$Frr/show/mpls-te-database-verbose.txt"
        $capture = Convert-Path "$Frr/any-sll2.pcap"

        (Get-TeLink $database, $capture -WarningAction Ignore).Lsa.Source | Should -Be (@($capture) * 13)

        # That router's TE database lacks one link to the LAN, and it never has inter-AS links.
        Compare-TeLsa $capture $database -WarningAction Ignore | ForEach-Object { "$($_.Change) $($_.LocalAddress)" } | Should -Be 'Removed 203.0.113.3'
    }
}

Describe 'LSAs that went through Export-Clixml' {
    BeforeAll {
        $Saved = "$TestDrive/saved.xml"
        $Lost = '*Export-Clixml*drops the Router-LSAs*'
    }

    AfterEach { Clear-TeLsa }

    It 'warn that their Router-LSAs were lost in: <_>' -ForEach @(
        'Find-TePath -From 192.0.2.1 -To 192.0.2.3'
        'Set-TeLsa -Age 2 | Get-TeLink'
        'Get-TeLsa -All | Get-TeNode'
        'Test-TeLsa -Network'
        'Compare-TeLsa -Timeline'
        'Import-TeLsa; Get-TeLink'
        'Export-Clixml "$Saved.2"; Import-Clixml "$Saved.2" | Get-TeLink'
    ) {
        Get-TeLsa $Dead | Export-Clixml $Saved

        $result = Invoke-Captured ([scriptblock]::Create("Import-Clixml `$Saved | $_"))

        $result.Warning -like $Lost | Should -HaveCount 1
    }

    It 'keep the parallel rows of a plan apart' {
        Get-TeLsa "$Root/Tests/data/cases/plans/parallel-fibre-radio.csv" | Export-Clixml $Saved

        Import-Clixml $Saved | Get-TeLink | Should -HaveCount 4
    }

    It 'warn too if they were streamed, or saved by a release that did not record what they had' {
        Get-TeLsa $Dead -All | Export-Clixml $Saved
        (Invoke-Captured { Import-Clixml $Saved | Get-TeLink }).Warning | Should -BeLike $Lost

        Get-TeLsa $Dead | Export-Clixml $Saved
        (Get-Content $Saved) -notmatch 'HasRouterLsas' | Set-Content $Saved
        (Invoke-Captured { Import-Clixml $Saved | Get-TeLink }).Warning | Should -BeLike $Lost
    }

    It 'do not warn if they never had Router-LSAs' {
        @(Get-TeLsa "$Samples/optical-ring.pcap") + (New-LinkPair 1 2) | Export-Clixml $Saved

        $result = Invoke-Captured { Import-Clixml $Saved | Get-TeLink }

        $result.Output | Should -HaveCount 10
        $result.Warning | Should -BeNullOrEmpty
    }
}
