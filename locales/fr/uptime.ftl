pairing-how =
    Il n’y a pas encore de groupe de l’équipe. Pour choisir celui-ci, envoyez ici <code>/start@{ $bot }</code>, suivi d’une espace et du code d’association. Ou répondez à ce message avec le lien d’association.
    La personne qui a installé le bot a les deux : il les affiche au démarrage, tout comme <code>loyalty-bot doctor</code>.
pairing-wrong = ⚠️ Ce code n’est pas le bon. Il est peut-être incomplet, ou le jeton du bot ou la clé Leat a changé depuis.
pairing-in-private = L’association ne se fait que dans un groupe. Ajoutez-moi au groupe de l’équipe et envoyez-y <code>/start@{ $bot }</code>, suivi d’une espace et du code d’association.
pairing-taken = Le bot a déjà son groupe de l’équipe, ce code n’a donc plus d’effet. Pour ajouter un autre groupe, un responsable du groupe principal y envoie <code>/bind@{ $bot }</code>.
pairing-move = Si ce groupe doit plutôt être le groupe principal, demandez à votre installateur d’indiquer son identifiant, <code>{ $id }</code>, dans STAFF_CHAT_ID et de redémarrer le bot.
pairing-without-leat = Ce groupe est maintenant celui de l’équipe. Je n’ai pas pu lire vos boutiques chez Leat, le bot n’est donc pas encore prêt. Envoyez <code>/start@{ $bot }</code> ici dans quelques minutes. Si cela échoue aussi, demandez à votre installateur.
downtime = 🔌 <b>Le bot a été hors service entre { $since } et { $until }.</b> Il fonctionne de nouveau.
downtime-restored = 🔌 <b>Le bot a été restauré à partir d’une sauvegarde.</b> Il a pu être hors service entre { $since } et { $until }. Il fonctionne de nouveau.
downtime-lost = • Telegram garde les messages 24 heures : ceux d’avant le { $when } restés sans réponse sont perdus. Saisissez de nouveau ces ventes.
downtime-missed =
    • Les messages en attente reçoivent maintenant leur réponse. Attendez celle d’une vente avant de la saisir de nouveau.
    • Des appuis sur les boutons ont pu se perdre, et des demandes de récompense expirer. Refaites ce qui est resté sans réponse.
    • Ce que votre caisse a enregistré chez Leat n’est pas touché, mais les clients l’apprennent en retard.
    • Les résumés manquants des sept derniers jours suivent. Une annonce part en retard, ou attend un responsable si son jour est passé.
