BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    Assert-Program tshark 'tshark'

    function Read-Field($Path, [string[]] $Field, $Filter = 'ospf') {
        $fields = $Field | ForEach-Object { '-e', $_ }
        Invoke-Program tshark -n -r $Path -o 'ip.check_checksum:TRUE' -Y $Filter -T fields $fields
    }
}

Describe 'Dumps of whole captures' {
    It 'give the LSAs of <File> through <Tool>' -ForEach @(
        @{ File = 'ethernet-p2p.pcap'; Tool = 'tcpdump -n -x -r' }
        @{ File = 'ethernet-md5.pcap'; Tool = 'tcpdump -n -XX -r' }
        @{ File = 'any-sll2.pcap'; Tool = 'tcpdump -n -xx -r' }
        @{ File = 'ethernet-p2p.pcap'; Tool = 'tcpdump -n -v -X -r' }
        @{ File = 'ethernet-p2p.pcap'; Tool = 'tshark -n -x -r' }
        @{ File = 'fragmented.pcap'; Tool = 'tshark -n -x -r' }
        @{ File = 'ethernet-p2p.pcap'; Tool = 'xxd -i' }, @{ File = 'ethernet-p2p.pcap'; Tool = 'hexdump -C' }
    ) {
        $command = (-split $Tool) + "$Frr/$File"

        (Invoke-Program @command | ConvertFrom-TeLsa -WarningAction Ignore).Hex |
            Should -Be (Get-TeLsa "$Frr/$File" -All -WarningAction Ignore).Hex
    }
}

Describe 'Encapsulations' {
    BeforeAll {
        # tshark must be told of null encryption, a second VXLAN port, and which pseudowires have a control word.
        function Read-Update($Path, $Pseudowire = @{}) {
            $hints = '-o', 'esp.enable_null_encryption_decode_heuristic:TRUE', '-d', 'udp.port==8472,vxlan'
            $hints += $Pseudowire.Keys | ForEach-Object { '-d', "mpls.label==$_,$($Pseudowire[$_])" }
            Invoke-Program tshark -n @hints -r $Path -Y ospf.lsa.chksum -T fields -e frame.number -e ospf.lsa.chksum
        }
    }

    It 'hold the LSAs that tshark finds, in the same frames of <File>' -ForEach @(
        @{ File = 'captures/encapsulations.pcapng'; Pseudowire = @{ 100 = 'pwethnocw'; 101 = 'pwethcw' }; Count = 44 }
        @{ File = 'cases/mixed-pw.pcap'; Pseudowire = @{ 101 = 'pwethnocw' }; Count = 2 }
        'juniper-eth', 'juniper-eth-ext', 'vxlan', 'tzsp', 'esp-null' |
            ForEach-Object { @{ File = "cases/$_.pcap"; Pseudowire = @{}; Count = 1 } }
    ) {
        $ours = Get-TeLsa "$Root/Tests/data/$File" -All -WarningAction Ignore

        $ours | Should -HaveCount $Count
        $ours | ForEach-Object { "{0}`t0x{1:x4}" -f $_.Frame, $_.Checksum } |
            Should -Be (Read-Update "$Root/Tests/data/$File" $Pseudowire)
    }
}

Describe 'tshark reading what Export-TeLsa wrote' {
    It 'sees the same values in a <_>' -ForEach 'pcap', 'pcapng' {
        $capability = New-TeSwitchingCapability Psc1 -MaxLspBandwidth 1G -MinLspBandwidth 8k -InterfaceMtu 9000
        $values = @{
            Area = 5; Sequence = 0x80000007; LocalAddress = '198.51.100.1'; RemoteAddress = '198.51.100.2'
            TeMetric = 4000000000; MaxBandwidth = '10G'; MaxReservableBandwidth = '8G'
            UnreservedBandwidth = '8G;7G;6G;5G;4G;3G;2G;1G'; AdminGroup = 0x80000005; LocalId = 7; RemoteId = 9
            Protection = 'Shared'; Srlg = 101, 102; Delay = '1.5ms'; MinDelay = 1200; MaxDelay = 2100
            DelayVariation = 80
            SwitchingCapability = $capability
        }
        $file = New-Link 1 2 $values | Export-TeLsa "$TestDrive/link.$_" -PassThru
        $expected = [ordered] @{
            'ospf.area_id' = '0.0.0.5'; 'ospf.advrouter' = '192.0.2.1'; 'ospf.lsa.seqnum' = '0x80000007'
            'ospf.mpls.linktype' = '1'; 'ospf.mpls.linkid' = '192.0.2.2'
            'ospf.mpls.local_addr' = '198.51.100.1'; 'ospf.mpls.remote_addr' = '198.51.100.2'
            'ospf.mpls.te_metric' = '4000000000'; 'ospf.mpls.link_max_bw' = '1.25e+09,1e+09'
            'ospf.mpls.pri' = '1e+09,8.75e+08,7.5e+08,6.25e+08,5e+08,3.75e+08,2.5e+08,1.25e+08' + ',1.25e+08' * 8
            'ospf.mpls.linkcolor' = '0x80000005'
            'ospf.mpls.local_id' = '7'; 'ospf.mpls.remote_id' = '9'; 'ospf.mpls.protection_capability' = '0x04'
            'ospf.mpls.shared_risk_link_group' = '101,102'
            'ospf.mpls.switching_type' = '1'; 'ospf.mpls.minimum_lsp_bandwidth' = '1000'
            'ospf.mpls.interface_mtu' = '9000'
            'ospf.tlv.unidirectional_link_delay' = '1500'; 'ospf.tlv.unidirectional_link_delay_min' = '1200'
            'ospf.tlv.unidirectional_link_delay_max' = '2100'; 'ospf.tlv.unidirectional_delay_variation' = '80'
        }

        (Read-Field $file $expected.Keys) -split "`t" | Should -Be @($expected.Values)
    }

    It 'finds every LSA, good checksums and no malformed packet at MTU <_>' -ForEach 1500, 576, 120 {
        $lsas = @(
            Get-TeLsa "$Samples/microwave-ring.pcap"
            Get-TeLsa "$Frr/any-sll2.pcap"
            New-Link 1 2 @{ Srlg = 1..600 }
            New-Link 1 2 @{ Format = 'OspfV3'; Area = 1; LocalAddress = '2001:db8::1'; Srlg = 1..600 }
            ConvertFrom-TeLsa $Vector['draft link']
        )
        $file = $lsas | Export-TeLsa "$TestDrive/all.pcap" -Mtu $_ -PassThru

        (Read-Field $file ospf.lsa.chksum) -split ',' |
            Should -Be ($lsas.Checksum | ForEach-Object { '0x{0:x4}' -f $_ })
        (Invoke-Program tshark -n -r $file -O ospf) -match '^ {8}Checksum: .*\[correct\]' |
            Should -HaveCount (Read-Field $file frame.number).Count
        $faulty = "_ws.malformed || _ws.expert.severity == error || ip.checksum.status == 0 || frame.len > $($_ + 14)"
        Read-Field $file frame.number $faulty | Should -BeNullOrEmpty
    }

    It 'accepts the pieces of a split' {
        $pieces = Get-TeLsa "$Frr/any-sll2.pcap" -Router 192.0.2.1 | Split-TeLsa -Mtu 150
        $file = $pieces | Export-TeLsa "$TestDrive/split.pcap" -Mtu 150 -PassThru

        (Read-Field $file ospf.mpls.linkid) -split ',' -ne '' | Should -Be ($pieces.Neighbor -ne $null)
        Read-Field $file frame.number '_ws.malformed || ip.flags.mf == 1' | Should -BeNullOrEmpty
    }
}

Describe 'Segment routing in <_>' -ForEach @(
    'Tests/data/frr-areas/state1/ospfv2.pcap', 'Tests/data/frr-igp/before.pcap'
    'ospf-sr.pcapng', 'holo/v2-topo1-3.pcap', 'holo/v2-topo2-4.pcap' | ForEach-Object { "../shared/samples/public/$_" } |
        Where-Object { Test-Path "$PSScriptRoot/../../$_" }
) {
    BeforeAll {
        function Get-Shown($Node, $Field) { $Node.SelectNodes(".//field[@name='ospf.$Field']") | ForEach-Object show }

        # The newest instance of each opaque LSA that is not withdrawn, as tshark decodes it.
        function Read-OpaqueLsa($Path) {
            $pdml = [xml] ((Invoke-Program tshark -n -r $Path -Y 'ospf.msg == 4' -T pdml) -join "`n")
            $copies = foreach ($lsa in $pdml.SelectNodes("//field[field[@name='ospf.lsid.opaque_id']]")) {
                [pscustomobject] @{
                    Area = Get-Shown $lsa.SelectSingleNode('ancestor::proto') area_id; Router = Get-Shown $lsa advrouter
                    Type = Get-Shown $lsa lsid_opaque_type; Id = Get-Shown $lsa lsid.opaque_id
                    Sequence = Get-Shown $lsa lsa.seqnum; Age = [int] (Get-Shown $lsa lsa.age); Node = $lsa
                }
            }
            $copies | Group-Object Area, Router, Type, Id |
                ForEach-Object { $_.Group | Sort-Object Sequence, Age | Select-Object -Last 1 } | Where-Object Age -LT 3600
        }

        function Get-Block($Lsa, $Type) {
            $ranges = foreach ($tlv in $Lsa.Node.SelectNodes(".//field[field[@name='ospf.tlv_type.opaque'][@show=$Type]]")) {
                $first = [int] (Get-Shown $tlv tlv.sid_label)
                "$first-$($first + (Get-Shown $tlv tlv.range_size) - 1)"
            }
            "$ranges"
        }

        $Capture = "$Root/$_"
        $Theirs = Read-OpaqueLsa $Capture
        $Sids = Get-TeSid -Path $Capture -WarningAction Ignore
    }

    It 'has the SIDs that tshark finds' {
        $expected = foreach ($lsa in $Theirs | Where-Object Type -In 7, 8) {
            $prefix = if ($lsa.Type -eq 7) { "$(Get-Shown $lsa.Node v3.address_prefix.ipv4)/$(Get-Shown $lsa.Node prefix_length)" }
            Get-Shown $lsa.Node tlv.sid_label | ForEach-Object { "$($lsa.Area) $($lsa.Router) $prefix $_" }
        }

        $expected | Should -Not -BeNullOrEmpty
        $Sids | ForEach-Object { "$($_.Area) $($_.AdvertisingRouter) $($_.Prefix) $($_.Index ?? $_.Label)" } | Sort-Object |
            Should -Be ($expected | Sort-Object)
    }

    It 'has the SRGB, SRLB and MSD that tshark finds' {
        $expected = foreach ($lsa in $Theirs | Where-Object { $_.Type -eq 4 -and (Get-Block $_ 9) }) {
            $msd = Get-Shown $lsa.Node tlv.igp_msd_value | Select-Object -First 1
            "$($lsa.Router) $(Get-Block $lsa 9) $(Get-Block $lsa 14) $msd"
        }

        $expected | Should -Not -BeNullOrEmpty
        Get-TeNode -Path $Capture -IncludeIgp -WarningAction Ignore | Where-Object { $_.Srgb.Count } |
            ForEach-Object { "$($_.RouterId) $($_.Srgb -join ' ') $($_.Srlb -join ' ') $($_.Msd)" } | Sort-Object -Unique |
            Should -Be ($expected | Sort-Object -Unique)
    }

    It 'is the same after an export to <_>' -ForEach 'pcap', 'pcapng', 'hex' {
        Clear-TeLsa
        Import-TeLsa $Capture -WarningAction Ignore | Out-Null
        Export-TeLsa "$TestDrive/segments.$_" -IncludeIgp -WarningAction Ignore
        Clear-TeLsa

        Get-TeSid -Path "$TestDrive/segments.$_" -WarningAction Ignore | ForEach-Object { "$_ $($_.Label)" } |
            Should -Be ($Sids | ForEach-Object { "$_ $($_.Label)" })
    }
}
