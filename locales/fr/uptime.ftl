pairing-how =
    Il n’y a pas encore de groupe de l’équipe. Pour choisir celui-ci, envoyez ici <code>/start@{ $bot }</code>, suivi d’une espace et du code d’association. Ou répondez à ce message avec le lien d’association.
    La personne qui a installé le bot a les deux : il les affiche au démarrage, tout comme <code>loyalty-bot doctor</code>.
pairing-wrong = ⚠️ Ce code n’est pas le bon. Il est peut-être incomplet, ou le jeton du bot ou la clé Leat a changé depuis.
pairing-in-private = L’association ne se fait que dans un groupe. Ajoutez-moi au groupe de l’équipe et envoyez-y <code>/start@{ $bot }</code>, suivi d’une espace et du code d’association.
pairing-taken = Le bot a déjà son groupe de l’équipe, ce code n’a donc plus d’effet. Pour ajouter un autre groupe, un responsable du groupe principal y envoie <code>/bind@{ $bot }</code>.
