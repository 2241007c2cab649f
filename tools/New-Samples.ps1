<#
.SYNOPSIS
Makes the invented captures in samples/ again. Their times are fixed, so the files change only if this script does.
#>
param([string] $Destination = "$PSScriptRoot/../samples")

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../OspfTe.psd1"
$start = [datetime]::new(2026, 3, 14, 3, 0, 0, [DateTimeKind]::Utc)

function Save-Capture {
    <# Each step is a number of seconds and the LSAs flooded then. Export-TeLsa stamps new LSAs with the present, so the stamps are replaced. #>
    param([string] $Name, [object[]] $Step)

    $scratch = Join-Path ([IO.Path]::GetTempPath()) "$(New-Guid).pcap"
    $capture = [Collections.Generic.List[byte]]::new()
    foreach ($each in $Step) {
        foreach ($router in $each.Lsa | Group-Object AdvertisingRouter) {
            $router.Group | Export-TeLsa $scratch
            $bytes = [IO.File]::ReadAllBytes($scratch)
            for ($at = 24; $at -lt $bytes.Length; $at += 16 + [BitConverter]::ToInt32($bytes, $at + 8)) {
                [BitConverter]::GetBytes([long] ([DateTimeOffset] $start).ToUnixTimeSeconds() + $each.Seconds).CopyTo($bytes, $at)
            }
            $capture.AddRange([byte[]] $bytes[($capture.Count ? 24 : 0)..($bytes.Length - 1)])
        }
    }
    [IO.File]::WriteAllBytes((Join-Path $Destination $Name), $capture)
    Remove-Item $scratch
}

function New-Router {
    param([int[]] $Number)

    $Number | ForEach-Object { New-TeLsa -AdvertisingRouter "192.0.2.$_" -RouterAddress "192.0.2.$_" -Instance 0 }
}

# Five radio hops and one fibre in a ring.
$links = Import-Csv "$PSScriptRoot/../samples/microwave-ring.csv" | New-TeLsa
$clear = @{ Seconds = 0; Lsa = @(New-Router (1..6)) + $links }
Save-Capture 'microwave-ring.pcap' $clear

# Rain makes the radios between routers 2 and 3 step down twice. Their availability levels are configured, not
# measured (RFC 8330 section 1), so the levels stay and only the bandwidth that can be reserved falls.
$wet = $links | Where-Object { $_.LocalAddress[0] -in '198.51.100.5', '198.51.100.6' }
$drizzle = $wet | Set-TeLsa -MaxReservableBandwidth 300M -UnreservedBandwidth 300M
$storm = $drizzle | Set-TeLsa -MaxReservableBandwidth 100M -UnreservedBandwidth 100M
Save-Capture 'rain-fade.pcap' $clear, @{ Seconds = 420; Lsa = $drizzle }, @{ Seconds = 720; Lsa = $storm }

# Four two-degree ROADMs in a ring, with the matrix of RFC 7579 appendix A.3. Port 1 faces west and port 2 east.
$roadm = New-TeConnectivityMatrix '3-42 -> 1', '2 -> 3-42', '2 -> 1', '43-82 -> 2', '1 -> 43-82', '1 -> 2'
$band = New-TePortLabelRestriction '192.0THz..195.9THz' -Spacing 100GHz
$free = @{ 11 = '193.1THz..193.4THz'; 12 = '193.5THz..193.8THz'; 13 = '193.0THz..194.0THz'; 14 = '193.7THz..193.9THz' }
$optical = foreach ($west in 11..14) {
    $east = 11 + ($west - 10) % 4
    $span = @{ TeMetric = $west -lt 13 ? 10 : 30; MaxBandwidth = '100G'; PortLabelRestriction = $band; SwitchingCapability = New-TeSwitchingCapability -AvailableLabel $free[$west] -Spacing 100GHz }
    New-TeLsa -AdvertisingRouter "192.0.2.$west" -Instance 2 -Neighbor "192.0.2.$east" -LocalId 2 -RemoteId 1 @span
    New-TeLsa -AdvertisingRouter "192.0.2.$east" -Instance 1 -Neighbor "192.0.2.$west" -LocalId 1 -RemoteId 2 @span
    New-TeLsa -AdvertisingRouter "192.0.2.$west" -Instance 3 -ConnectivityMatrix $roadm
}
Save-Capture 'optical-ring.pcap' @{ Seconds = 0; Lsa = @(New-Router (11..14)) + $optical }

# A triangle with a spur. Router 23 has TE off on its interface to the spur's router.
$core = Import-Csv "$PSScriptRoot/../samples/links.csv" | New-TeLsa
$spur = New-TeLsa -AdvertisingRouter 192.0.2.24 -Instance 1 -Neighbor 192.0.2.23 -LocalAddress 203.0.113.14 -RemoteAddress 203.0.113.13 -TeMetric 10 -MaxBandwidth 1G -MaxReservableBandwidth 1G -UnreservedBandwidth 1G
Save-Capture 'one-way.pcap' @{ Seconds = 0; Lsa = @(New-Router (21..24)) + $core + $spur }
$links[0] | Export-TeLsa (Join-Path $Destination 'radio-link.hex')
