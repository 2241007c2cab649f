BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Lsas = (New-Link 1 2), (New-Link 1 3), (New-Link 1 2 @{ Format = 'OspfV3'; Area = 7; Srlg = 1..500 })
}

Describe 'Export-TeLsa' {
    It 'stores LSAs and their areas as <_>' -ForEach 'pcap', 'pcapng', 'hex' {
        $back = $Lsas | Export-TeLsa "$TestDrive/out.$_" -PassThru | Get-TeLsa -All

        $back.Hex | Should -Be $Lsas.Hex
        $back[2].Area | Should -Be '0.0.0.7'
    }

    It 'shares packets within -Mtu and fragments what is larger' {
        ($Lsas | Export-TeLsa "$TestDrive/a.pcap" -PassThru | Get-TeLsa -All).Frame | Should -Be 1, 1, 3
        ($Lsas[0, 1] | Export-TeLsa "$TestDrive/a.pcap" -Mtu 127 -PassThru | Get-TeLsa -All).Frame | Should -Be 1, 2
    }

    It 'keeps capture times' {
        $copies = Get-TeLsa "$Frr/ethernet-p2p.pcap" -All

        ($copies | Export-TeLsa "$TestDrive/b.pcapng" -PassThru | Get-TeLsa -All).Time | Should -Be $copies.Time
    }

    It 'keeps the adjacencies in a <_> with -IncludeIgp, and not without' -ForEach 'pcap', 'pcapng', 'hex' {
        $capture = "$Root/Tests/data/cases/frr-dead-router-and-unnumbered.pcap"
        $with = Get-TeLsa $capture | Export-TeLsa "$TestDrive/with.$_" -IncludeIgp -PassThru
        $without = Get-TeLsa $capture | Export-TeLsa "$TestDrive/without.$_" -PassThru

        (Get-TeLink $with).Adjacency | Should -Be (Get-TeLink $capture).Adjacency
        (Get-TeLink $with).Adjacency | Should -Contain 'Down'
        (Get-TeLink $without).Adjacency | Select-Object -Unique | Should -Be 'Unknown'
    }

    It 'keeps the timeline of every copy with -IncludeIgp' {
        $capture = "$Root/Tests/data/cases/frr-dead-router-and-unnumbered.pcap"
        $file = Get-TeLsa $capture -All | Export-TeLsa "$TestDrive/all.pcap" -IncludeIgp -PassThru

        Compare-TeLsa $file -Timeline | ForEach-Object { "$($_.Time.Ticks) $_" } |
            Should -Be (Compare-TeLsa $capture -Timeline | ForEach-Object { "$($_.Time.Ticks) $_" })
    }

    It 'writes a network that has no TE with -IncludeIgp, from <From>' -ForEach @(
        @{ From = 'the pipeline'; Do = { $text | Export-TeLsa $path -IncludeIgp } }
        @{ From = 'the working database'; Do = { Import-TeLsa $text; Export-TeLsa $path -IncludeIgp; Clear-TeLsa } }
    ) {
        $text = Get-Item "$Root/Tests/data/frr-igp/show/database-router.txt",
            "$Root/Tests/data/frr-igp/show/database-network.txt"
        $path = "$TestDrive/$From.pcap"

        (Invoke-Captured $Do).Error | Should -BeNullOrEmpty
        $expected = $text | Get-TeLink -IncludeIgp | ForEach-Object { "$_ $($_.IgpMetric)" }
        $expected.Count | Should -BeGreaterThan 10
        Get-TeLink $path -IncludeIgp | ForEach-Object { "$_ $($_.IgpMetric)" } | Should -Be $expected
    }

    It 'leaves out the LSAs that router text showed only in part, so that no link seems down' {
        $show = "$Root/Tests/data/frr-igp/show"
        $routers = Get-Content "$show/database-router.txt"
        $lost = ($routers | Select-String 'Neighboring Router ID')[0].LineNumber
        $others = Get-Content "$show/database-network.txt"
        $routers[0..($lost - 2)] + $routers[$lost..$routers.Count] + $others | Set-Content "$TestDrive/part.txt"
        $lsas = Get-TeLsa "$TestDrive/part.txt", "$show/database-opaque-area.txt" -WarningAction Ignore

        $run = Invoke-Captured { $lsas | Export-TeLsa "$TestDrive/part.hex" -IncludeIgp }

        "$($run.Warning)" | Should -BeLike '*lacks 28 LSAs*' # with the 27 Extended Link LSAs whose SIDs FRR does not print
        Get-Content "$TestDrive/part.hex" | Where-Object { $_ -match '^.{6}0a08' } | Should -BeNullOrEmpty
        $before = $lsas | Get-TeLink -WarningAction Ignore | Where-Object Adjacency -EQ Down
        @(Get-TeLink "$TestDrive/part.hex" | Where-Object Adjacency -EQ Down).Count | Should -Be @($before).Count
    }

    It 'keeps instance IDs in a <_>' -ForEach 'pcap', 'hex' {
        $file = Get-TeLsa "$Root/Tests/data/cases/instances.pcap" | Export-TeLsa "$TestDrive/instances.$_" -PassThru

        (Get-TeLsa $file).Process | Should -Be '0', '64'
    }

    It 'keeps the names of processes in hex, and keeps them apart in a capture' {
        $lsas = Get-TeLsa "$Root/Tests/data/cases/two-processes.txt"

        $hex = Invoke-Captured { $lsas | Export-TeLsa "$TestDrive/two.hex" -PassThru | Get-TeLsa }
        $capture = Invoke-Captured { $lsas | Export-TeLsa "$TestDrive/two.pcap" -PassThru | Get-TeLsa }

        $hex.Output.Process | Should -Be $lsas.Process
        $capture.Output.Hex | Should -Be $lsas.Hex
        "$($capture.Warning)" | Should -BeLike '*is written as instance 255*'
    }

    It 'keeps a plan a plan in hex, and warns that a capture cannot' {
        $plan = Get-TeLsa "$Root/Tests/data/plans/plan.csv" -WarningAction Ignore
        $live = $plan | Set-TeLsa -Srlg 7 |
            Export-TeLsa "$TestDrive/live.pcap" -PassThru -WarningVariable warned 3>$null

        $hex = $plan | Export-TeLsa "$TestDrive/plan.hex" -IncludeIgp -PassThru

        "$warned" | Should -BeLike '*10 LSAs made from a plan*'
        Compare-TeLsa $hex $live | Should -BeNullOrEmpty
        (Get-TeNode $hex).Name | Should -Contain 'Nordturm'
    }

    It 'reads the <_> file that version 1.0.0 wrote' -ForEach 'pcap', 'pcapng', 'hex' {
        $expected = Import-Csv "$Root/Tests/data/released/1.0.0/lsas.csv"

        $run = Invoke-Captured { Get-TeLsa "$Root/Tests/data/released/1.0.0/export.$_" -All }

        $run.Warning + $run.Error | Should -BeNullOrEmpty
        $run.Output.Hex | Should -Be $expected.Octets
        $run.Output | ForEach-Object { if ($_.Area) { $_.Area } else { '0.0.0.0' } } | Should -Be $expected.Area
        if ($_ -ne 'hex') { $run.Output[0].Time.Ticks | Should -Be $expected[0].Ticks }
    }

    It 'reads <_>, which version 1.1.0 wrote' -ForEach 'routers.pcap', 'routers.pcapng', 'routers.hex', 'plan.hex', 'processes.hex' {
        $expected = Import-Csv "$Root/Tests/data/released/1.1.0/links.csv" | Where-Object File -EQ $_

        $run = Invoke-Captured { Get-TeLink "$Root/Tests/data/released/1.1.0/$_" -IncludeIgp }

        $run.Warning + $run.Error | Should -BeNullOrEmpty
        foreach ($property in 'Process', 'Area', 'Router', 'Peer', 'Address', 'IgpMetric', 'Status') {
            $run.Output | ForEach-Object { "$($_.$property)" } | Should -Be ($expected | ForEach-Object { $_.$property })
        }
        $run.Output | ForEach-Object { "$($_.Lsa.Hex)" } | Should -Be $expected.Octets
    }

    It 'leaves an existing file whole <When>' -ForEach @(
        @{ When = 'under -WhatIf'; Do = { $Lsas | Export-TeLsa $path -WhatIf }; Id = $null }
        @{ When = 'under -NoClobber'; Do = { $Lsas | Export-TeLsa $path -NoClobber }; Id = 'FileExists' }
        @{
            When = 'if an LSA fits no packet'
            Do = { $Lsas + (New-Link 1 9 @{ Srlg = 1..16370 }) | Export-TeLsa $path }
            Id = 'TooLarge'
        }
        @{
            When = 'if its input fails'
            Do = { Get-TeLsa "$TestDrive/none.pcap" | Export-TeLsa $path }
            Id = 'PathNotFound'
        }
        @{
            When = 'if it is stopped'
            Do = { try { & { $Lsas; throw 'stop' } | Export-TeLsa $path } catch { Write-Verbose $_ } }
            Id = $null
        }
    ) {
        $path = (New-Item "$TestDrive/kept/old.pcap" -Value 'old' -Force).FullName

        (Invoke-Captured $Do).ErrorId | Should -Be $Id
        Get-ChildItem "$TestDrive/kept" -Force | Get-Content | Should -Be 'old'
    }

    It 'keeps permissions, and writes through a link' -Skip:$IsWindows {
        $target = New-Item "$TestDrive/private.hex"
        chmod 600 $target
        $link = New-Item "$TestDrive/link.hex" -ItemType SymbolicLink -Target $target

        $Lsas[0] | Export-TeLsa $link

        (Get-Item $target).UnixMode, (Get-Content $target) | Should -Be '-rw-------', $Lsas[0].Hex
    }

    It 'says why it cannot write <Path>' -ForEach @(
        @{ Path = 'at 12:30.hex'; Reason = "there is no drive 'at 12'" }
        @{ Path = 'Absent:/a.hex'; Reason = "there is no drive 'Absent'" }
        @{ Path = 'Absent::a.hex'; Reason = 'not a valid path' }
    ) {
        $run = Invoke-Captured {
            $Lsas | Export-TeLsa $Path
            $Lsas | Export-TeTopology "$Path.svg"
            New-Link 1 2 @{ Interface = 'eth0'; TeMetric = 10 } | ConvertTo-TeConfig -Platform Frr -OutputDirectory $Path
        }

        $run.ErrorId | Should -Be (@('InvalidPath') * 3)
        $run.Error | ForEach-Object { "$_" } | Should -BeLike "*cannot be written*$Reason*"
    }

    It 'writes nothing to a name with <_>, which Windows forbids' -Skip:(-not $IsWindows) -ForEach ':', '?', '|' {
        $folder = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
        $path = "$folder/at 12${_}30.hex"

        $run = Invoke-Captured { $Lsas | Export-TeLsa $path }

        $run.ErrorId | Should -Be 'InvalidPath'
        "$($run.Error)" | Should -Match "cannot hold '\$_'"
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }

    It 'says which extensions it knows, and that a folder is missing' {
        (Invoke-Captured { $Lsas | Export-TeLsa "$TestDrive/a.txt" }).ErrorId | Should -Be 'UnknownExtension'
        (Invoke-Captured { $Lsas | Export-TeLsa "$TestDrive/no/a.hex" }).ErrorId | Should -Be 'InvalidPath'
    }
}
