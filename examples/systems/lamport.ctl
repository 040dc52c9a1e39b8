# Mutual exclusion. A process is inside until it has cleared y.
\define INSIDE1 p1.at={CRITICAL,CLEAR_Y}
\define INSIDE2 p2.at={CRITICAL,CLEAR_Y}
\define INSIDE3 p3.at={CRITICAL,CLEAR_Y}
AG !(\INSIDE1 * \INSIDE2 + \INSIDE1 * \INSIDE3 + \INSIDE2 * \INSIDE3);
# No starvation.
AG(p1.at=SET_X -> AF p1.at=CRITICAL);
