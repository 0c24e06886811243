sheet-size = Une planche compte de 1 à { $most } codes. Pour en avoir plus, créez plusieurs planches.
sheet-count-first = Indiquez d’abord le nombre de codes, en nombre entier, puis la valeur de chacun.
sheet-amount-missing = Il me faut deux nombres : combien de codes, puis la valeur de chacun.
sheet-ambiguous = « { $text } » pourrait aussi être un seul montant, je n’ai donc rien créé. Si le premier nombre est le nombre de codes, envoyez <code>/tokens { $meant }</code>.
sheet-names-a-customer = Une planche ne désigne aucun client : chaque code revient à la première personne qui le scanne. Pour un seul client, utilisez /token.
sheet-like-a-price = { $text } ressemble à un prix, mais ces codes ne compteraient pas de l’argent ; je n’ai donc rien créé. Indiquez pour combien compte chaque code, par exemple 1.

sheet-what = Planche de codes : { $size } × { $amount }
sheet-making = Je crée les codes. Le PDF suivra automatiquement, ne renvoyez donc pas la demande.
sheet-worth = Chaque code vaut environ { $credits } et ne sert qu’une fois.
sheet-held = Pas encore de codes. La planche attend l’approbation d’un responsable : { $reason }. La demande expire le { $until }.
sheet-held-restored = elle provient d’une sauvegarde, et les codes qui en ont déjà été imprimés ne sont pas valables
held-demoted = la personne qui l’a demandée n’est plus responsable
sheet-interrupted = La création de cette planche a été interrompue, et aucun de ses codes n’est valable, même imprimé. Un responsable peut la renvoyer pour obtenir de nouveaux codes, ou l’abandonner.
sheet-claimed = Récupérés : <b>{ $claimed } sur { $size }</b>
sheet-under-way = En cours de récupération : { $count }
sheet-withdrawn = 🚫 Révoqués : <b>{ $count }</b> · { $name }, { $when }
sheet-restored-count = ⚠️ Le bot a été restauré depuis une sauvegarde ; il y a donc peut-être plus de codes récupérés que je n’en connais.
sheet-restored-live = Si cette planche a été révoquée après cette sauvegarde, ses codes sont de nouveau valables. Révoquez-la encore une fois.
sheets-restored = ⚠️ Le bot a été restauré depuis une sauvegarde. Une planche de codes révoquée après cette sauvegarde est de nouveau valable, et une planche créée après ne l’est pas. Un responsable peut vérifier avec /tokens.
undo-sheet = Cela fait partie de la planche { $ref }. Un responsable peut révoquer ses codes non récupérés avec /tokens. Pour annuler une récupération, passez par /lookup.

sheet-pdf-is-private = Les codes ont de la valeur, le PDF n’est donc envoyé qu’à un responsable, en privé.
sheet-pdf-follows = J’envoie le PDF à { $name } en privé.
sheet-undelivered = ⚠️ Je n’ai pas pu envoyer le PDF de la planche { $ref } à { $name }. Il n’est envoyé qu’à un responsable, en privé : ouvrez @{ $bot }, appuyez sur « Démarrer », puis sur le bouton ci-dessous.
sheet-caption =
    🎟 <b>{ $what }</b> ({ $ref })
    Imprimez en A4 et découpez le long des lignes. Chaque code revient à la première personne qui le scanne : gardez ce fichier pour vous.
sheet-caption-again = Il ne contient que les codes non récupérés ({ $count }). Ce sont les mêmes qu’avant : un code imprimé deux fois ne sert qu’une fois.
sheet-cut-short = ⚠️ « { $text } » est trop long pour les cartes et a été raccourci.
sheet-unread = ⚠️ Le système de fidélité ne répond pas à tout pour le moment ; le nom ou les couleurs peuvent donc manquer ou ne pas être à jour. Vérifiez avant d’imprimer, ou redemandez le PDF plus tard.
sheet-card-counts = Votre commande compte :
sheet-card-scan = Scannez pour en profiter

sheets-title = 🎟 <b>Les dernières planches de codes</b>
sheets-none = Il n’y a pas encore de planche de codes. Pour en créer une, indiquez le nombre de codes et la valeur de chacun.
sheets-row =
    <code>{ $ref }</code> · <b>{ $what }</b>
    { $when } · { $name }
sheet-withdraw-question = ❓ Révoquer les codes non récupérés ({ $count }) ? Ils cesseront définitivement d’être valables, même ceux qui sont déjà dans des sacs ou qu’une personne pas encore inscrite a scannés. Les récupérations faites ou en cours sont maintenues.
sheet-withdrawal-done = Plus aucun code de cette planche ne peut être récupéré. Les récupérations faites ou en cours sont maintenues.
sheet-withdrawn-already = { $name } a déjà révoqué cette planche ({ $when }).
sheet-nothing-left = Tous les codes de cette planche sont récupérés ou en cours de récupération.
sheet-unknown = Je ne connais pas cette planche, ses codes ne sont donc pas valables. Elle est peut-être plus récente qu’une sauvegarde restaurée.
button-sheet-pdf = 📄 M’envoyer le PDF
button-sheet-withdraw = 🚫 Révoquer le reste
button-sheet-withdraw-yes = Oui, révoquer
button-sheets = ‹ Toutes les planches

sheet-code-waits =
    🎉 <b>Votre code comptera dès votre connexion : { $amount }.</b>
    { $count ->
        [one] Je le garde en mémoire { $count } jour, sauf si quelqu’un le récupère avant vous ou si la boutique le révoque.
       *[other] Je le garde en mémoire { $count } jours, sauf si quelqu’un le récupère avant vous ou si la boutique le révoque.
    }
sheet-code-withdrawn = La boutique a révoqué ce code, il n’est donc plus valable. S’il accompagnait votre commande, adressez-vous à la boutique.
