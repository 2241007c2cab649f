<#
.SYNOPSIS
Makes the invented captures in samples/ again. Their times are fixed, so the files change only if this script does.
#>
param([string] $Destination = "$PSScriptRoot/../samples")

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../OspfTe.psd1"

$Samples = "$PSScriptRoot/../samples"
$Start = [DateTimeOffset] '2026-03-14T03:00:00Z'
$FileHeaderSize = 24
$RecordHeaderSize = 16

function ConvertTo-Capture {
    <# Gives the bytes of a pcap file in which the LSAs are sent some seconds after the start. #>
    param([object[]] $Lsa, [int] $Seconds)

    $scratch = Join-Path ([IO.Path]::GetTempPath()) "$(New-Guid).pcap"
    $Lsa | Export-TeLsa $scratch
    $bytes = [IO.File]::ReadAllBytes($scratch)
    Remove-Item $scratch

    # Export-TeLsa stamps new LSAs with the present. A record starts with 8 octets of time, and then has its length.
    $time = [BitConverter]::GetBytes($Start.ToUnixTimeSeconds() + $Seconds)
    $record = $FileHeaderSize
    while ($record -lt $bytes.Length) {
        $time.CopyTo($bytes, $record)
        $record += $RecordHeaderSize + [BitConverter]::ToInt32($bytes, $record + 8)
    }

    $bytes
}

function Save-Capture {
    <# Each step is a number of seconds and the LSAs that are flooded then. Each router sends its own. #>
    param([string] $Name, [hashtable[]] $Step)

    $records = @()
    foreach ($each in $Step) {
        foreach ($router in $each.Lsa | Group-Object AdvertisingRouter) {
            $bytes = ConvertTo-Capture $router.Group $each.Seconds
            $header = $bytes | Select-Object -First $FileHeaderSize
            $records += $bytes | Select-Object -Skip $FileHeaderSize
        }
    }

    [IO.File]::WriteAllBytes((Join-Path $Destination $Name), $header + $records)
}

function New-Router {
    <# Gives the Router Address LSA of each router 192.0.2.N. #>
    param([int[]] $Number)

    $Number | ForEach-Object { New-TeLsa -AdvertisingRouter "192.0.2.$_" -RouterAddress "192.0.2.$_" -Instance 0 }
}

function Save-MicrowaveRing {
    <# Five radio hops and one fibre in a ring, in clear weather and in rain. #>
    $links = Import-Csv "$Samples/microwave-ring.csv" | New-TeLsa
    $clear = @{ Seconds = 0; Lsa = @(New-Router (1..6)) + $links }
    Save-Capture 'microwave-ring.pcap' $clear
    $links[0] | Export-TeLsa (Join-Path $Destination 'radio-link.hex')

    # Rain makes the radios between routers 2 and 3 step down twice. Their availability levels are configured, not
    # measured (RFC 8330 section 1), so the levels stay and only the bandwidth that can be reserved falls.
    $wet = $links | Where-Object { $_.LocalAddress[0] -in '198.51.100.5', '198.51.100.6' }
    $drizzle = $wet | Set-TeLsa -MaxReservableBandwidth 300M -UnreservedBandwidth 300M
    $storm = $drizzle | Set-TeLsa -MaxReservableBandwidth 100M -UnreservedBandwidth 100M
    Save-Capture 'rain-fade.pcap' $clear, @{ Seconds = 420; Lsa = $drizzle }, @{ Seconds = 720; Lsa = $storm }
}

function Save-OpticalRing {
    <# Four two-degree ROADMs with the matrix of RFC 7579 appendix A.3. Port 1 faces west, and port 2 east. #>
    $matrix = New-TeConnectivityMatrix '3-42 -> 1', '2 -> 3-42', '2 -> 1', '43-82 -> 2', '1 -> 43-82', '1 -> 2'
    $band = New-TePortLabelRestriction '192.0THz..195.9THz' -Spacing 100GHz
    $spans = @(
        @{ West = '192.0.2.11'; East = '192.0.2.12'; Metric = 10; Free = '193.1THz..193.4THz' }
        @{ West = '192.0.2.12'; East = '192.0.2.13'; Metric = 10; Free = '193.5THz..193.8THz' }
        @{ West = '192.0.2.13'; East = '192.0.2.14'; Metric = 30; Free = '193.0THz..194.0THz' }
        @{ West = '192.0.2.14'; East = '192.0.2.11'; Metric = 30; Free = '193.7THz..193.9THz' }
    )

    $lsas = foreach ($span in $spans) {
        $fibre = @{
            TeMetric             = $span.Metric
            MaxBandwidth         = '100G'
            PortLabelRestriction = $band
            SwitchingCapability  = New-TeSwitchingCapability -AvailableLabel $span.Free -Spacing 100GHz
        }
        New-TeLsa -AdvertisingRouter $span.West -Instance 2 -Neighbor $span.East -LocalId 2 -RemoteId 1 @fibre
        New-TeLsa -AdvertisingRouter $span.East -Instance 1 -Neighbor $span.West -LocalId 1 -RemoteId 2 @fibre
        New-TeLsa -AdvertisingRouter $span.West -Instance 3 -ConnectivityMatrix $matrix
    }

    Save-Capture 'optical-ring.pcap' @{ Seconds = 0; Lsa = @(New-Router (11..14)) + $lsas }
}

function Save-OneWayLink {
    <# A triangle with a spur. Router 23 has TE off on its interface to the spur's router. #>
    $triangle = Import-Csv "$Samples/links.csv" | New-TeLsa
    $spur = @{
        AdvertisingRouter      = '192.0.2.24'
        Instance               = 1
        Neighbor               = '192.0.2.23'
        LocalAddress           = '203.0.113.14'
        RemoteAddress          = '203.0.113.13'
        TeMetric               = 10
        MaxBandwidth           = '1G'
        MaxReservableBandwidth = '1G'
        UnreservedBandwidth    = '1G'
    }
    Save-Capture 'one-way.pcap' @{ Seconds = 0; Lsa = @(New-Router (21..24)) + $triangle + (New-TeLsa @spur) }
}

Save-MicrowaveRing
Save-OpticalRing
Save-OneWayLink
