"""Records a run for the player, which draws what was recorded and decides nothing."""
