"""Flow that buoyancy drives."""
