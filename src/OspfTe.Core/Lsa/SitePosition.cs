namespace OspfTe.Lsa;

/// <summary>Where a plan puts a site, in degrees north and east.</summary>
internal sealed record SitePosition(double Latitude, double Longitude);
