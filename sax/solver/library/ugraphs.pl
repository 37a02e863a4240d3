% Directed graphs, as sorted lists of Vertex-Neighbours.

vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

edges([], []).
edges([From-Neighbours|Graph], Edges) :-
    '$edges_from'(Neighbours, From, Edges, Others), edges(Graph, Others).
'$edges_from'([], _, Edges, Edges).
'$edges_from'([To|Tos], From, [From-To|Edges], Others) :- '$edges_from'(Tos, From, Edges, Others).

vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    pairs_keys_values(Edges, Froms, Tos), ord_union([Vertices, Froms, Tos], All),
    sort(Edges, Sorted), '$adjacency'(All, Sorted, Graph).
'$adjacency'([], _, []).
'$adjacency'([Vertex|Vertices], Edges, [Vertex-Neighbours|Graph]) :-
    '$leading'(Edges, Vertex, Neighbours, Others), '$adjacency'(Vertices, Others, Graph).

neighbours(Vertex, Graph, Neighbours) :-
    member(Other-Found, Graph), Other == Vertex, !, Neighbours = Found.
neighbors(Vertex, Graph, Neighbours) :- neighbours(Vertex, Graph, Neighbours).

add_vertices(Graph, Vertices, Larger) :-
    vertices_edges_to_ugraph(Vertices, [], Added), ugraph_union(Graph, Added, Larger).
add_edges(Graph, Edges, Larger) :-
    vertices_edges_to_ugraph([], Edges, Added), ugraph_union(Graph, Added, Larger).
ugraph_union(Left, Right, Both) :-
    append(Left, Right, Rows), vertices(Rows, Vertices), edges(Rows, Edges),
    vertices_edges_to_ugraph(Vertices, Edges, Both).

del_edges(Graph, Unwanted, Smaller) :-
    vertices(Graph, Vertices), edges(Graph, Edges), sort(Unwanted, Gone),
    ord_subtract(Edges, Gone, Kept), '$adjacency'(Vertices, Kept, Smaller).
del_vertices(Graph, Unwanted, Smaller) :-
    sort(Unwanted, Gone), convlist('$row_without'(Gone), Graph, Smaller).
'$row_without'(Gone, Vertex-Neighbours, Vertex-Kept) :-
    \+ ord_memberchk(Vertex, Gone), ord_subtract(Neighbours, Gone, Kept).

transpose_ugraph(Graph, Transposed) :-
    vertices(Graph, Vertices), edges(Graph, Edges), transpose_pairs(Edges, Reversed),
    vertices_edges_to_ugraph(Vertices, Reversed, Transposed).

reachable(Vertex, Graph, Reached) :- '$reach'([Vertex], Graph, [Vertex], Reached).
'$reach'([], _, Reached, Reached).
'$reach'([Vertex|Waiting], Graph, SoFar, Reached) :-
    neighbours(Vertex, Graph, Neighbours), ord_union(SoFar, Neighbours, Larger, New),
    append(New, Waiting, Next), '$reach'(Next, Graph, Larger, Reached).

transitive_closure(Graph, Closure) :- maplist('$closed_row'(Graph), Graph, Closure).
'$closed_row'(Graph, Vertex-Neighbours, Vertex-Reached) :-
    '$reach'(Neighbours, Graph, Neighbours, Reached).

% Of the vertices that are ready, the one that became so last goes first. A cycle makes it fail.
top_sort(Graph, Sorted) :-
    vertices(Graph, Vertices), pairs_values(Graph, Rows), append(Rows, Targets),
    msort(Targets, Grouped), clumped(Grouped, Counts), list_to_assoc(Counts, Awaited),
    pairs_keys(Counts, Blocked), ord_subtract(Vertices, Blocked, Ready),
    list_to_assoc(Graph, Index), '$take_ready'(Ready, Index, Awaited, Sorted),
    same_length(Vertices, Sorted).
'$take_ready'([], _, _, []).
'$take_ready'([Vertex|Ready], Index, Awaited, [Vertex|Sorted]) :-
    get_assoc(Vertex, Index, Neighbours),
    foldl('$release', Neighbours, Ready-Awaited, NowReady-NowAwaited),
    '$take_ready'(NowReady, Index, NowAwaited, Sorted).
'$release'(Vertex, Ready-Awaited, NowReady-NowAwaited) :-
    get_assoc(Vertex, Awaited, Count, NowAwaited, Fewer), Fewer is Count - 1,
    ( Fewer =:= 0 -> NowReady = [Vertex|Ready] ; NowReady = Ready ).
