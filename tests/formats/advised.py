"""Inputs that a first reading gets wrong, each with the graph that was meant.

The edges are model-labelled.
"""

from tests.formats.doubtful import PLAIN, WEIGHTED, each

# Each must load as these edges, or be refused with a first piece of advice that gives them.
WEIGHTS = {
    each("@u @v 440@n @w"): WEIGHTED,
    each("@u @v 440@n"): PLAIN,
    each("@u @v 160000@w000"): PLAIN,
    each("@u,@v,-@w"): PLAIN,
    each("@u @v $@w.00"): PLAIN,
    "from,to,weight,km\n" + each("@u,@v,-1,@w"): WEIGHTED,
    "0 3 INF\nINF 0 2\n1 INF 0": "1 -> 2; 2 -> 3; 3 -> 1",
    "3 2\n1 2 1\n2 3 -1": "1 -- 2; 2 -- 3",
}
SHAPES = {
    "1 2 3 4\n1 4 4 5 6\n2 5 6": "1 -- 2 -- 3 -- 4; 1 -- 4 -- 5 -- 6; 2 -- 5 -- 6",
    "tea,milk,jam,egg\ntea,egg\nmilk,jam,jam,ham": (
        "tea -- milk -- jam -- egg; tea -- egg; milk -- jam -- ham"
    ),
    "1 2 3 5\n2 3\n3 4 6\n4 1": "1 -> 2; 1 -> 3; 1 -> 5; 2 -> 3; 3 -> 4; 3 -> 6; 4 -> 1",
    "a,b,c\nb,c,a\nc,a,d": "a -> b; a -> c; b -> c; b -> a; c -> a; c -> d",
    "1 0 1\n1 1 0\n0 1 1\n0 0 1": "1 -- 2; 2 -- 3; 1 -- 3 -- 4",
    "person,tea,milk\nann,1,0\nbob,0,2\ncy,0,3": "ann -> tea; bob -> milk : 2; cy -> milk : 3",
    "Bg": "0 -- 1; 1 -- 2",
}
ADVISED = WEIGHTS | SHAPES
