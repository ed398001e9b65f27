"""Heat transfer, friction and velocity in pipes and ducts."""
