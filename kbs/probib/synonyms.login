% called(Subject, Phrase): a subject is known by its own name, and by these. A
% phrase is in lower case, with a space for any punctuation. Plurals need no entry.

:- multifile(called/2).

called(artificial_intelligence, 'ai').
called(artificial_intelligence, 'a i').
called(operations_research, 'operational research').
called(databases, 'data base').
called(databases, 'dbms').
called(information_retrieval, 'document retrieval').
called(information_retrieval, 'text retrieval').
called(human_computer_interaction, 'hci').
called(human_computer_interaction, 'user interface').
called(computer_security, 'cybersecurity').
called(computer_security, 'information security').
called(natural_language_processing, 'natural language').
called(natural_language_processing, 'nlp').
called(natural_language_processing, 'computational linguistics').
called(knowledge_representation, 'ontology').
called(knowledge_representation, 'semantic network').
called(constraint_programming, 'constraint satisfaction').
called(multi_agent_systems, 'multi agent').
called(multi_agent_systems, 'multiagent').
called(robotics, 'robot').
called(robotics, 'robotic').
called(evolutionary_computation, 'evolutionary').
called(evolutionary_computation, 'evolutionary algorithm').
called(evolutionary_computation, 'evolutionary computing').
called(gaussian_processes, 'kriging').
called(decision_trees, 'random forest').
called(automated_machine_learning, 'automl').
called(theorem_proving, 'theorem prover').
called(satisfiability, 'sat').
called(satisfiability, 'maxsat').
called(object_oriented_programming, 'object oriented').
called(recursion, 'recursive').
called(logic_programming, 'logic program').
called(logic_programming, 'horn clause').
called(bibliographic_retrieval, 'bibliographic').
called(bibliographic_retrieval, 'bibliographic search').
called(full_text, 'fulltext').
called(full_text, 'full text retrieval').
called(indexing, 'inverted file').
called(cataloguing, 'cataloging').
called(cataloguing, 'library catalog').
called(cataloguing, 'library catalogue').
called(faceted_classification, 'faceted').
called(parallel_computing, 'parallel algorithm').
called(parallel_computing, 'parallel processing').
called(parallel_computing, 'parallelization').
called(cryptography, 'cryptographic').
called(cryptography, 'encryption').
called(predicate_calculus, 'predicate logic').
called(predicate_calculus, 'first order logic').
called(statistics, 'statistical').
called(design_of_experiments, 'experimental design').
called(hypothesis_testing, 'statistical test').
called(monte_carlo_methods, 'monte carlo').
called(decision_making, 'decision analysis').
called(decision_making, 'decision support').
called(logistics, 'supply chain').
called(multi_objective_optimization, 'multi objective').
called(multi_objective_optimization, 'multiobjective').
called(multi_objective_optimization, 'multiobjective optimization').
called(multi_objective_optimization, 'many objective').
called(multi_objective_optimization, 'bi objective').
called(multi_objective_optimization, 'biobjective').
called(multi_objective_optimization, 'multiple objective').
called(multi_objective_optimization, 'multi criterion').
called(multi_objective_optimization, 'pareto').
called(integer_programming, 'integer program').
called(integer_programming, 'integer linear programming').
called(integer_programming, 'mixed integer').
called(traveling_salesman_problem, 'traveling salesman').
called(traveling_salesman_problem, 'travelling salesman').
called(traveling_salesman_problem, 'traveling salesperson').
called(traveling_salesman_problem, 'travelling salesperson').
called(traveling_salesman_problem, 'tsp').
called(knapsack_problem, 'knapsack').
called(graph_coloring, 'graph colouring').
called(flow_shop, 'flowshop').
called(job_shop, 'jobshop').
called(metaheuristics, 'meta heuristic').
called(hyper_heuristics, 'hyperheuristic').
called(variable_neighborhood_search, 'variable neighbourhood search').
called(evolution_strategies, 'cma es').
called(memetic_algorithms, 'memetic').
called(ant_colony_optimization, 'ant colony').
called(ant_colony_optimization, 'ant system').
called(ant_colony_optimization, 'ant algorithm').
called(ant_colony_optimization, 'aco').
called(particle_swarm_optimization, 'particle swarm').
called(particle_swarm_optimization, 'pso').
called(algorithm_configuration, 'automatic configuration').
called(algorithm_configuration, 'parameter tuning').
called(algorithm_configuration, 'parameter configuration').
called(automatic_algorithm_design, 'automatic design').
called(automatic_algorithm_design, 'automated design').
called(algorithm_selection, 'algorithm portfolio').
called(medicine, 'medical').
called(medicine, 'clinical').
called(public_health, 'epidemic').
called(public_health, 'pandemic').
called(public_health, 'epidemiology').
called(biology, 'biological').
called(chemistry, 'chemical').
called(metrology, 'weights and measures').
called(metrology, 'calibration').
