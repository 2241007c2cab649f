namespace OspfTe.Output;

/// <summary>What the colour of a link shows.</summary>
public enum TeColoring
{
    /// <summary>The link's highest availability level.</summary>
    Availability,

    /// <summary>The share of the reservable bandwidth that is reserved, at priority 7.</summary>
    Reservation,

    /// <summary>The area that the link is in.</summary>
    Area,
}
