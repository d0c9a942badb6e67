namespace ForwardCapacity;

/// <summary>The parameters of a published design, such as <see cref="CasprRules"/> or <see cref="ClockRules"/>.</summary>
public interface IRules;
