## Releases, their calendar, and other dates

ui-releases = Publications
ui-release = Publication
ui-releases-all = Toutes les publications
ui-releases-empty = Aucune publication pour l’instant
ui-releases-empty-text = Une publication lance ensemble de nouvelles versions, des règles et des retraits, ou rien du tout.
ui-release-new = Nouvelle publication
ui-release-create = Créer la publication
ui-release-edit = Modifier les détails
ui-release-none = Aucune publication
ui-release-name = Nom de la publication
ui-release-contents = Contenu
ui-release-author = Créée par
ui-release-launches =
    { $count ->
        [one] { $count } lancement
       *[other] { $count } lancements
    }
ui-release-retirements =
    { $count ->
        [one] { $count } retrait
       *[other] { $count } retraits
    }
ui-release-overlaps = Chevauchement
ui-release-add = Ajouter
ui-release-remove = Sortir { $name } de la publication
ui-release-joined = Ajouté à « { $release } ».
ui-release-open = Ouvrir la publication
ui-release-along = Suit en tant que composant
ui-release-empty = Cette publication est vide
ui-release-empty-text = Ajoutez des brouillons à lancer et des objets actifs à retirer, ou envoyez ici une modification en masse depuis une liste.
ui-release-valid = Tout son contenu est prêt à être soumis.
ui-release-blocked-submit = Elle ne peut pas encore être soumise
ui-release-blocked-launch = En l’état, elle ne peut pas être lancée
ui-release-failed = Le lancement programmé n’a pas eu lieu, et rien n’a été modifié
ui-release-submitted = Soumise par { $name }, { $time }
ui-release-rejected = Rejetée par { $name }, { $time }
ui-release-launched = Lancée par { $name }, { $time }
ui-release-rolled-back = Retour arrière par { $name }, { $time }
ui-release-reschedule = Lancer maintenant ou à un autre moment
ui-release-hidden = Objets que votre rôle ne peut pas voir : { $count }
ui-release-changed = Cette publication a changé depuis que vous l’avez ouverte. Son dernier état figure ci-dessous.
ui-release-seen = J’en ai pris connaissance
ui-release-will-launch = Cette version sera lancée avec la publication « { $release } ».
ui-release-will-retire = La publication « { $release } » retirera cette version de la vente.
ui-audit-release = Publication « { $release } »
ui-retire-replaced = Retirer de la vente les versions remplacées
ui-retire-replaced-help = Une version reste en vente tant qu’un autre objet la contient, ou si la nouvelle commence plus tard ou finit plus tôt.
ui-why-replaced = Remplacé
ui-time-zone = Fuseau horaire
ui-move-count =
    { $count ->
        [one] { $count } objet en utilise encore une ancienne version.
       *[other] { $count } objets en utilisent encore une ancienne version.
    }
ui-move-start = Voir et migrer
ui-move-title = Migrer vers la version { $version }
ui-move-text = Ce qui est en vente reçoit une nouvelle version dans la publication, tout comme les packs intermédiaires. Les brouillons sont modifiés sur place.
ui-move-confirm = Migrer ({ $count })
ui-calendar = Calendrier
ui-calendar-today = Aujourd’hui
ui-calendar-previous = Mois précédent
ui-calendar-next = Mois suivant
ui-calendar-launch = Lancement de { $name }
ui-calendar-expiry = Expiration de { $name }
ui-calendar-rollback = Retour arrière de { $name }
ui-calendar-more = Ce mois compte plus d’entrées qu’il n’est possible d’en afficher.
ui-time-other = Date du catalogue
ui-time-as-of = Au { $time }
ui-time-now = Revenir au présent
ui-time-title = Le catalogue à une autre date
ui-time-text = Voyez-le tel qu’il était, ou tel qu’il sera une fois réalisé ce qui est programmé.
ui-time-moment = Date et heure
ui-time-show = Afficher
ui-time-past = Voici le catalogue tel qu’il était le { $time }.
ui-time-future = Voici le catalogue tel qu’il sera le { $time }, si seul ce qui est programmé se produit.
