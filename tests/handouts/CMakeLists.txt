octant_add_tests(NAMES diagrams LINK Octant::handouts)
