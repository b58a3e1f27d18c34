# Writes the caller's network, and what goes with its nodes, as files for the command.

# The files, the names of the nodes and layers, and the options that the network itself settles.
write_network <- function(network, options, folder) {
  # To igraph, a weight of NA means that there are no weights.
  weight <- if (identical(options[["weight"]], NA)) "none" else options[["weight"]]
  layered <- is_layered(network)
  given <- if (!layered) list(network = network) else if (is.array(network)) asplit(network, 3) else as.list(network)
  if (length(given) == 0) {
    stop_bad_input("the list of layers is empty")
  }
  layers <- lapply(given, layer_of, weight, options)
  keys <- if (is.null(names(given))) seq_along(given) else names(given)
  stems <- vapply(texts_of(keys), utils::URLencode, "", reserved = TRUE, repeated = TRUE, USE.NAMES = FALSE)
  has <- function(part) any(vapply(layers, function(layer) !is.null(layer[[part]]), TRUE))
  objects <- all_nodes(layers)
  nodes <- new_names(objects, if (has("table")) as_text(objects) else texts_of(objects))
  of_edges <- unique(layers[[1]]$edges[["layer"]])
  is_ours <- vapply(layers, function(layer) is.null(layer$path), TRUE)
  list(
    folder = folder,
    graphs = Filter(function(each) inherits(each, "igraph"), given),
    files = unlist(Map(write_layer, layers, file.path(folder, stems), list(nodes)), use.names = FALSE),
    nodes = nodes,
    layers = if (layered) new_names(keys[is_ours], stems[is_ours]) else new_names(of_edges, as_text(of_edges)),
    ordered = all(vapply(layers, function(layer) !is.null(layer$entries), TRUE)),
    header = has("series") || has("table"),
    is_ours = all(is_ours),
    described = Find(function(layer) length(layer$attributes) > 0, layers),
    directed = any(unlist(lapply(layers, `[[`, "directed"))),
    weight = if (!all(vapply(given, inherits, TRUE, "igraph"))) weight
  )
}

is_layered <- function(network) {
  if (is.array(network)) {
    length(dim(network)) == 3
  } else {
    (is.list(network) && !is.object(network)) || (is.character(network) && length(network) > 1)
  }
}

all_nodes <- function(layers) {
  nodes <- lapply(unname(layers), `[[`, "nodes")
  if (length(nodes) == 1) {
    return(nodes[[1]])
  }
  if (any(vapply(nodes, anyDuplicated, 0L) > 0)) {
    stop_bad_input("layers are matched by their nodes' names, so no layer may repeat one")
  }
  unique(unlist(nodes))
}

write_layer <- function(layer, stem, nodes) {
  if (!is.null(layer$path)) {
    layer$path
  } else if (!is.null(layer$entries)) {
    variables <- c(list(A = layer$entries, names = texts_for(nodes, layer$nodes)), sides_of(layer$attributes))
    write_mat(variables, paste0(stem, ".mat"))
  } else if (!is.null(layer$table)) {
    write_table(layer$table, paste0(stem, ".csv"))
  } else if (!is.null(layer$series)) {
    write_table(structure(as.list(layer$series), names = texts_for(nodes, layer$nodes)), paste0(stem, ".csv"))
  } else {
    ends <- lapply(layer$edges[c("source", "target")], texts_for, known = nodes)
    write_table(utils::modifyList(layer$edges, ends), paste0(stem, ".csv"))
  }
}

# The attributes by which the command may tell the two sides of a bipartite graph.
sides_of <- function(attributes) {
  named <- attributes[intersect(names(attributes), c("bipartite", "type"))]
  lapply(Filter(function(values) !is.character(values) && all(values %in% 0:1), named), as.integer)
}

# A table of the nodes' attributes, if they have any, beside further columns that start with the nodes.
write_attributes <- function(exchange, further = NULL) {
  layer <- exchange$described
  own <- Filter(is.atomic, layer$attributes)
  if (length(own) == 0 && is.null(further)) {
    return(NULL)
  }
  texts <- if (length(own) > 0) texts_for(exchange$nodes, layer$nodes)
  nodes <- union(further$node, texts)
  reserved <- tolower(names(own)) %in% reserved_headings
  if (any(reserved)) names(own)[reserved] <- paste("own", names(own)[reserved])
  columns <- c(lapply(further[-1], `[`, match(nodes, further$node)), lapply(own, `[`, match(nodes, texts)))
  write_table(c(list(node = nodes), columns), file.path(exchange$folder, "nodes.table.csv"))
}

# The readers give these headings a meaning of their own.
reserved_headings <- c("node", "label", "layer", "time", "t", "year", "period", "slice", "wave")

# The options that score against known classes: an attribute's name, or a value for each node.
write_labels <- function(labels, exchange) {
  heading <- "known classes"
  if (is.character(labels) && length(labels) == 1) {
    graph <- Find(function(each) labels %in% igraph::vertex_attr_names(each), exchange$graphs)
    is_written_anyway <- length(exchange$graphs) == 1 && !tolower(labels) %in% c(reserved_headings, "name")
    if (is.null(graph) || is_written_anyway) {
      return(list(labels = labels))
    }
    heading <- texts_of(paste("known", labels))
    labels <- igraph::vertex_attr(graph, labels)
    names(labels) <- igraph::vertex_attr(graph, "name")
  }
  columns <- list(node_texts(names(labels), length(labels), exchange), labels)
  names(columns) <- c("node", heading)
  list(nodes = write_attributes(exchange, columns), labels = heading)
}

# The option that places the nodes: a file, or x and y for each node.
write_positions <- function(positions, exchange) {
  if (is.character(positions)) {
    return(positions)
  }
  positions <- as.matrix(positions)
  if (ncol(positions) < 2) {
    stop_bad_input("positions needs two coordinates for each node")
  }
  write_table(
    list(node = node_texts(rownames(positions), nrow(positions), exchange), x = positions[, 1], y = positions[, 2]),
    file.path(exchange$folder, "positions.table.csv")
  )
}

node_texts <- function(nodes, count, exchange) {
  if (!is.null(nodes)) {
    texts_for(exchange$nodes, nodes)
  } else if (exchange$ordered && count == length(exchange$nodes$texts)) {
    exchange$nodes$texts
  } else {
    stop_bad_input("give a value for each node: by name, or in the order of a graph or matrix")
  }
}
