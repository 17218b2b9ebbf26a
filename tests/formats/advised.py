"""Inputs that a first reading gets wrong, each with the graph that was meant.

The edges are model-labelled.
"""

from tests.formats.doubtful import NUMBERED, PLAIN, ROWS, WEIGHTED, each

FAN = "a -> b; a -> c; b -> c"
FRIENDS = "Ida -> Jo; Ida -> Lu; Jo -> Kim; Jo -> Ida; Kim -> Lu; Lu -> Jo; Lu -> Kim"
PEOPLE = "Ida -> Jo; Jo -> Kim; Kim -> Ida; Ida -> Lu"

# Each must load as these edges, or be refused with a first piece of advice that gives them.
HEADERS = {
    "student,course\n1,Course 2\n2,Course 1": "1 -> Course 2; 2 -> Course 1",
    f"mentor,pupil\n{ROWS}": PLAIN,
    "Mentor,Pupil\nIda,Jo\nJo,Kim\nKim,Ida\nIda,Lu": PEOPLE,
    "caller\tcallee\nmain\tparse\nparse\tlex\nmain\tlex": (
        "main -> parse; parse -> lex; main -> lex"
    ),
    "s,o\nwd:Q5,wd:Q7\nwd:Q7,wd:Q9": "wd:Q5 -> wd:Q7; wd:Q7 -> wd:Q9",
    "a.name,b.name,type(r)\n" + each("@u,@v,KNOWS"): PLAIN,
    "_outV;_inV\n" + each("n/@i;n/@j"): "n/0 -> n/1; n/1 -> n/2; n/2 -> n/0; n/0 -> n/3",
    "regulator gene\nlexA recA\nrecA lexA\nlexA uvrB": "lexA -> recA; recA -> lexA; lexA -> uvrB",
    "Person,Pick 1,Pick 2\nIda,Jo,Lu\nJo,Kim,Ida\nKim,Lu,\nLu,Jo,Kim": FRIENDS,
    "who first second\nIda Jo Lu\nJo Kim Ida\nKim Lu\nLu Jo Kim": FRIENDS,
    'Pupil,Likes\nIda,"Jo, Lu"\nJo,"Kim, Ida"\nKim,Lu\nLu,"Jo, Kim"': FRIENDS,
    "node,n1,n2,n3\n1,2,3,\n2,3,,\n3,1,4,2": "1 -> 2; 1 -> 3; 2 -> 3; 3 -> 1; 3 -> 4; 3 -> 2",
    "origin_city,dest_city,fare\n" + each("@u,@v,$@w.00"): PLAIN,
    "package,needs\na,b;c\nb,c\nc,": FAN,
    "task\tthen\na\tb c\nb\tc": FAN,
    'from,to\na,"b, c"\nb,c': FAN,
    "City\tFlies to\nNew York\tLos Angeles, Rome\nRome\tSan Juan": (
        "New York -> Los Angeles; New York -> Rome; Rome -> San Juan"
    ),
    "first,second,third,fourth\na,b,c,d\na,e\nb,e,f": "a -- b -- c -- d; a -- e; b -- e -- f",
}
ENDS = {
    each("2882@n 49@i 49@j"): "490 -> 491; 491 -> 492; 492 -> 490; 490 -> 493",
    "home,away,goals1,goals2\n" + each("@u,@v,@w,@n"): PLAIN,
    "lender,borrower,y1,y2\n" + each("@u,@v,@i,@j"): PLAIN,
    "t1,t2,payer,payee\n" + each("@n,@w,@u,@v"): PLAIN,
    "round,home,away\n" + each("@n,@i,@j"): NUMBERED,
    "cost,i,j\n" + each("@w,@i,@j"): "0 -> 1 : 4; 1 -> 2 : 2; 2 -> 0 : 7; 0 -> 3",
    "no,a,b\n" + each("@n,@i,@j"): NUMBERED,
    "_id,_start,_end,_type\n" + each("7@n,@i,@j,LIKES"): NUMBERED,
    "rel,start_vertex,end_vertex\n" + each("50@n,@i,@j"): NUMBERED,
    ":START_ID,since,:END_ID\n" + each("@i,20@w@n,@j"): NUMBERED,
    "907,1,2\n355,2,3\n618,3,1": "1 -> 2; 2 -> 3; 3 -> 1",
    "road,begins,ends\n" + each("r@n,@i,@j"): NUMBERED,
    "flight,arrives_at,departs_from\n" + each("F@n,@v,@u"): PLAIN,
    each("2020-01-0@n,@i,@j"): NUMBERED,
    each("r@n @i @j"): NUMBERED,
    each("10@n,@i,@j,road"): NUMBERED,
    each("bus,night,@u,@v,open"): PLAIN,
    each("L@n|2020|@u|x|@v|"): PLAIN,
    each("tcp,eth0,@u,@v,@w"): WEIGHTED,
    "Q,7,OSL,\\N,ROM,\\N,0\nQ,7,ROM,5,BRN,\\N,0\nR,\\N,BRN,\\N,OSL,8,0": (
        "OSL -> ROM; ROM -> BRN; BRN -> OSL"
    ),
    "start,via,end\nA,C,B\nB,A,C\nC,B,A\nA,B,D": PLAIN,
    "league,season,home,away\n" + each("north,spring,@u,@v"): PLAIN,
}
WEIGHTS = {
    each("@u @v 440@n @w"): WEIGHTED,
    each("@u @v 440@n"): PLAIN,
    each("@u @v 160000@w000"): PLAIN,
    each("@u,@v,-@w"): PLAIN,
    each("@u @v $@w.00"): PLAIN,
    "from,to,weight,km\n" + each("@u,@v,-1,@w"): WEIGHTED,
    "s -> a 0/4\na -> t 0/2": "s -> a; a -> t",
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
    "# undirected\na -> b\nb -> c": "a -- b; b -- c",
    "# directed\na - b\nb - c": "a -> b; b -> c",
    "Bg": "0 -- 1; 1 -- 2",
}
ADVISED = HEADERS | ENDS | WEIGHTS | SHAPES

# No option gives the graph that was meant, so each must be refused.
UNREADABLE = [
    "P | 0 2 0\nQ | 1 0 0\nR | 0 5 0",
    "x,0 1\ny,1 0",
    "n1\t0.0 0.5 0.5\nn2\t1.0 0.0 0.0\nn3\t0.0 1.0 0.0",
    "a: head -> b -> c\nb: head -> c\nc: head -> a",
    "1: 2 3 0\n2: 3 0\n3: 1 0",
    "0: 1 2 -1\n1: 2 -1\n2: -1",
    "0 -> 1 -> 2 -> END\n1 -> 2 -> END\n2 -> END",
    "A -> B -> C -> nullptr\nB -> C -> nullptr",
    "vertex 0: head -> 1 -> 2\nvertex 1: head -> 2",
    "u: v, w, EOL\nv: w, EOL",
]

UNDIRECTED = [
    "# A small, undirected graph\n1 2\n2 3",
    "# Roads\n# Type: UNDIRECTED\n# Nodes: 3\n1,2\n2,3",
    "% this network is not directed\n1 2\n2 3",
    "# directed: false\nfrom,to\n1,2\n2,3",
    "# nondirected\n1 2\n2 3",
    "# isDirected: false\n1 2\n2 3",
    "% symmetric\n3 3 2\n2 1\n3 2",
    "# is_directed=0\n1 2\n2 3",
    "# weighted: no, undirected: yes\n1 2\n2 3",
    "# An undirected graph with no loops\n3 2\n1 2\n2 3",
    "# undirected; each edge is listed at both ends\n1 2\n2 1\n2 3\n3 2",
    "# the graph is undirected\n1: 2\n2: 1 3\n3: 2",
    "# upper half of an undirected graph\n0 1 0\n0 0 1\n0 0 0",
    "# my undirected graph\nedges = [(1, 2), (2, 3)]",
    "Undirected graph\n1 2\n2 3",
    *(
        f"{banner}\n3 3 2\n2 1\n3 2"
        for banner in (
            "%%Matrix Market matrix coordinate pattern symmetric",
            "MatrixMarket matrix coordinate pattern symmetric",
            "%%MatrixMarkt matrix coordinate pattern symmetric",
            "%MatrixMarket_matrix_coordinate_pattern_symmetric",
            "% matrix coordinate pattern symetric",
            "%%MatrixMarket\n%matrix coordinate pattern symmetric",
        )
    ),
]
DIRECTED = [
    "# undirected: false\n1 2\n2 3",
    "# not undirected\n1 2\n2 3",
    "# Directed graph, made from an undirected one\n1 2\n2 3",
    "# A directed graph\n3 2\n1 2 1\n2 3 1",
    "% Matrix Market style edge list\n1 2\n2 3",
    "# an asymmetric graph\n1 2\n2 3",
    "# redirected pages\n1 2\n2 3",
    "%%MatrixMarket matrix coordinate pattern general\n% kind: undirected\n3 3 2\n1 2\n2 3",
]
